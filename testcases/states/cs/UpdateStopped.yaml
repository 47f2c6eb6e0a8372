state: UpdateStopped
purpose: A firmware update that was refused or has failed goes no further.
params:
  may_reboot: false

main:
  - absent: FirmwareStatusNotification
    where: {status: {none_of: [DownloadFailed, InvalidSignature, InstallVerificationFailed, InstallationFailed]}}
    during: "{{ values.follow_up_wait }}"
  - when: not may_reboot
    absent: BootNotification
