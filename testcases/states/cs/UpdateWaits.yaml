state: UpdateWaits
purpose: A firmware update goes no further while a transaction runs.
params:
  allowed: []  # the statuses that it may report meanwhile
  during: 0  # seconds to go on watching

main:
  - absent: FirmwareStatusNotification
    where: {status: {none_of: "{{ allowed }}"}}
    during: "{{ during }}"
  - absent: BootNotification
    during: 0
