state: BackInService
purpose: An update has gone no further for a while, and the connectors that it made Unavailable are back.

main:
  - wait: "{{ values.follow_up_wait }}"
  - when: out_of_service()
    wait: "{{ values.long_operation_timeout }}"
  - assert: out_of_service() == []
    says: no connector is left out of service
    proved_by: stays-unavailable-after-update
