state: StillCharging
purpose: The transaction goes on, and energy still flows.

main:
  - absent: TransactionEvent
    where: {eventType: Ended}
    during: "{{ timeouts.tolerance }}"
  # Brings `tx` up to date. The general rules judge these events.
  - expect: TransactionEvent
    where: {transactionInfo.chargingState: present}
    include: [MeterValuePeriodic, MeterValueClock]
    optional: true
    during: 0
  - when: tx.ongoing and tx.charging_state != "Charging"
    give_up: The case is to end with energy flowing, and the charging state is {{ tx.charging_state }}.
