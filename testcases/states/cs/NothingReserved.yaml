state: NothingReserved
purpose: A reservation that was refused has made no connector Reserved.

main:
  - absent: StatusNotification
    where: {connectorStatus: Reserved}
    during: "{{ values.transaction_duration }}"
  - absent: NotifyEvent
    where: {eventData: {some: {variable.name: AvailabilityState, actualValue: Reserved}}}
