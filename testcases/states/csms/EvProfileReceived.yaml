state: EvProfileReceived
purpose: The CSMS has sent a TxProfile that the EV can take. It is saved as `order`.

main:
  - expect: SetChargingProfile
    within: "{{ max(60 - timeouts.message, 0) }}"  # K15.FR.08
    check:
      evseId: "{{ connector.evse_id }}"
      chargingProfile.chargingProfilePurpose: TxProfile
      chargingProfile.transactionId: "{{ tx.id }}"
      chargingProfile.chargingSchedule[*].chargingSchedulePeriod:
        holds: len(value or []) <= values.max_schedule_tuples
        says: no more periods than maxScheduleTuples
        requirement: K15.FR.07
        proved_by: ignores-max-schedule-tuples
    reply: {status: Accepted}
    save: order
