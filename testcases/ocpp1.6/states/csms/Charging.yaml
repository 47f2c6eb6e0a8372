state: Charging
purpose: The played charge point has a transaction, and is charging.
source: {edition: "2024-04", page: 159}
params:
  reservation: null
  tag: "{{ tags.valid }}"
before:
  - use: Authorized
    with: {tag: "{{ tag }}"}
main:
  - step: 1-2
    report_status: {is: Preparing}
  - step: 3-4
    send: StartTransaction
    with: {idTag: "{{ tag }}", reservationId: "{{ reservation }}"}
    check:
      idTagInfo.status: Accepted
  - step: 5-6
    report_status: {is: Charging}
