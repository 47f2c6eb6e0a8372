state: FirmwareStatus
purpose: The station has reported the next status of a firmware update.
params:
  update: null  # the requestId
  status: []  # one of these is due
  after: []  # statuses that may come first, any number of times
  within: "{{ values.transfer_time }}"

main:
  - expect: FirmwareStatusNotification
    until: message.status not in after
    within: "{{ within }}"
    check:
      status: {one_of: "{{ status }}", when: message.status not in after}
      requestId: "{{ update }}"
    save: reports
