id: TC_A_09_CS
name: Update Charging Station Password for HTTP Basic Authentication - Accepted
purpose: A station takes a new password, and connects with it.
source: {edition: 2025-12-03, page: 13}
use_cases: [A01]
requirements: [A01.FR.01, A01.FR.11, A01.FR.12, B01.FR.01]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2
    - that: password_length() >= 16
      says: station.password has 16 characters or more, so that it can be put back

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData: ["{{ ref('SecurityCtrlr.BasicAuthPassword', attributeValue=new_password()) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
    save: answer
  - let: {status: "{{ answer.setVariableResult[0].attributeStatus }}"}
  - when: status in ["Accepted", "RebootRequired"]
    steps:
      # After Accepted, the station reconnects by itself (use case A01). After RebootRequired it may wait for a Reset.
      - when: status == "RebootRequired"
        steps:
          - expect: Disconnection
            optional: true
            within: "{{ values.self_reboot_wait }}"
            save: left
          - when: not left
            send: Reset
            with: {type: OnIdle}
      - step: 3-4
        expect: Connection
        where: {accepted: true}
        within: "{{ values.long_operation_timeout }}"
        check:
          credentials: {is: new, says: the new password, proved_by: keeps-old-password}
      - when: status == "RebootRequired"
        steps:
          - step: 5-6
            expect: BootNotification
          - step: 7-8
            expect_status: {of: all_connectors, is: Available, past: Unavailable}  # use case B01, step 4

post:
  # The rule `password` judges whether the new one has outlasted the reboot.
  - when: status == "Accepted"
    requirement: A01.FR.01
    steps:
      - use: Booting
      - expect: BootNotification
