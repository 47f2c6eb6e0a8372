state: StatusKept
purpose: For a while, the connectors of a level have kept their status, and the others have stayed Available.
params:
  level: station  # or evse, or connector
  status: Available
  others: "{{ connectors_outside(level) }}"
  during: "{{ timeouts.tolerance }}"

main:
  - wait: "{{ during }}"
  - assert: departures(connectors_of(level), status) + departures(others, "Available") == []
    says: the {{ level }} stays {{ status }}, and no other connector changes
    proved_by: status-flickers
