state: ChargingProfilesReported
purpose: The station has reported the charging profiles that are expected, as they were set, and no others of the CSMS.
params:
  evse_id: null
  # K09.FR.03 wants a criterion. This one leaves nothing out.
  criteria: {chargingLimitSource: [EMS, Other, SO, CSO]}
  expected: []  # each an `evse_id` and a `profile` of one period; none for the answer NoProfiles

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetChargingProfiles
    with: {requestId: "{{ request_id }}", evseId: "{{ evse_id }}", chargingProfile: "{{ criteria }}"}
    check:
      status: "{{ 'Accepted' if expected else 'NoProfiles' }}"
    save: answer
  - when: expected and answer.status == "Accepted"
    steps:
      - step: 3-4
        expect: ReportChargingProfiles
        until: not message.tbc
        check:
          requestId: "{{ request_id }}"
        save: reports
      - verify: reports
        where:
          chargingProfile: {none: {chargingProfilePurpose: ChargingStationExternalConstraints}}
        check:
          chargingProfile[*].id: {one_of: "{{ expected.profile.id }}"}
      - for_each: expected
        steps:
          - let:
              sent: "{{ item.profile }}"
              schedule: "{{ item.profile.chargingSchedule[0] }}"
              period: "{{ item.profile.chargingSchedule[0].chargingSchedulePeriod[0] }}"
          - verify: reports
            where:
              chargingProfile: {some: {id: "{{ sent.id }}"}}
            check:
              evseId: "{{ item.evse_id }}"
              chargingProfile:
                where: {id: "{{ sent.id }}"}
                each:
                  stackLevel: "{{ sent.stackLevel }}"
                  chargingProfilePurpose: "{{ sent.chargingProfilePurpose }}"
                  chargingProfileKind: "{{ sent.chargingProfileKind }}"
                  recurrencyKind: "{{ sent.recurrencyKind }}"
                  transactionId: {is: "{{ sent.transactionId }}", when: sent.transactionId}
                  chargingSchedule: {count: 1}
                  chargingSchedule[0].id: "{{ schedule.id }}"
                  chargingSchedule[0].startSchedule: {is: "{{ schedule.startSchedule }}", when: schedule.startSchedule}
                  chargingSchedule[0].duration: "{{ schedule.duration }}"
                  chargingSchedule[0].chargingRateUnit: "{{ schedule.chargingRateUnit }}"
                  chargingSchedule[0].chargingSchedulePeriod: {count: 1}
                  chargingSchedule[0].chargingSchedulePeriod[0].startPeriod: 0
                  chargingSchedule[0].chargingSchedulePeriod[0].limit: "{{ period.limit }}"
                  chargingSchedule[0].chargingSchedulePeriod[0].numberPhases:
                    holds: (value or 3) == (period.numberPhases or 3)  # K01.FR.49
                    says: "{{ period.numberPhases or 3 }}"
