state: SignedFirmwareStatus
purpose: The charge point has reported the next status of a signed update. The rule `transfer-status` judges its id.
params:
  status: null
  after: []  # statuses that may come first, any number of times

main:
  - expect: SignedFirmwareStatusNotification
    until: message.status not in after
    within: "{{ values.install_time if 'Install' in status else values.transfer_time }}"
    check:
      status: {is: "{{ status }}", when: message.status not in after}
  - when: status == "Downloaded"
    assert: file_server_was_reached()
    says: the image that it calls Downloaded was fetched from the file server
    requirement: L01.FR.01
    proved_by: feigns-download
