state: EvScheduleNotified
purpose: The CSMS has judged the schedule that the EV has made of a profile.
params:
  profile: null
  exceeds: false  # the EV draws more than the profile allows

main:
  - send: NotifyEVChargingSchedule
    with:
      evseId: "{{ connector.evse_id }}"
      timeBase: "{{ profile.chargingSchedule[0].startSchedule or now() }}"
      chargingSchedule: "{{ ev_schedule(profile, exceeds) }}"
    check:
      status: "{{ 'Rejected' if exceeds else 'Accepted' }}"
