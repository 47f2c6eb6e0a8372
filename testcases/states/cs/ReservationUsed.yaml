state: ReservationUsed
purpose: A token is authorized and takes up its reservation, so the connector is no longer Reserved.
params:
  token: "{{ values.valid_idtoken }}"
  group: null  # set where only its group entitles the token
  validates_status: false  # the case's own text asks for Available

main:
  - {absent: ReservationStatusUpdate, requirement: H03.FR.01}
  - let: {held: "{{ [each for each in connectors_of('evse') if status_of(each) == 'Reserved'] }}"}
  - step: 1
    use: Authorized
    with:
      token: "{{ token }}"
      # The reservation's own token need not be put to the CSMS. Another must be, to learn its group (H03.FR.08).
      cached: "{{ not group }}"
      group: "{{ group }}"
      info: {status: Accepted, groupIdToken: "{{ group }}"}
  # No cable is in yet, so H03.FR.10 asks for Available.
  - step: 2
    when: connector in held and validates_status
    expect_status: {is: Available}
    since: 1
  - step: 2
    when: connector in held and not validates_status
    expect_status: {is: Available}
    since: 1
    requirement: H03.FR.10
