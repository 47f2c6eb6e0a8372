state: FirmwareStatus
purpose: The charge point has reported the next status of a firmware update.
params:
  status: null
  after: []  # statuses that may come first, any number of times

main:
  - expect: FirmwareStatusNotification
    until: message.status not in after
    within: "{{ values.install_time if 'Install' in status else values.transfer_time }}"
    check:
      status: {is: "{{ status }}", when: message.status not in after}
  - when: status == "Downloaded"
    assert: file_server_was_reached()
    says: the image that it calls Downloaded was fetched from the file server
    requirement: OCPP 1.6, 4.5
    proved_by: feigns-download
