state: LogUploaded
purpose: A log that was being uploaded has reached the file server, and the station has said so.
params:
  request_id: null
  filename: null  # that the GetLogResponse gave

main:
  # Each retry may report Uploading again (N01.FR.10).
  - expect: LogStatusNotification
    until: message.status != "Uploading"
    within: "{{ values.transfer_time }}"
    check:
      status: {is: Uploaded, when: message.status != "Uploading"}
      requestId: "{{ request_id }}"
    save: reports
  - when: reports and reports[-1].status == "Uploaded"
    assert: len(uploads()) > 0
    says: the log has reached the file server
    proved_by: log-is-not-uploaded
  - when: filename and uploads()
    assert: was_uploaded_as(filename)
    requirement: N01.FR.21
    says: the log is uploaded under the name that the GetLogResponse gave
    proved_by: log-has-another-name
  - assert: not uploads_disclose_password()
    requirement: A01.FR.12
    says: the log does not hold the station's password
    proved_by: logs-password
