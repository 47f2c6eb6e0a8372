state: StillStopped
purpose: Energy that has stopped does not flow again.

main:
  - absent: TransactionEvent
    where:
      transactionInfo.chargingState: Charging
      # These may repeat the state from before the stop. The general rules see one that changes it.
      triggerReason: {none_of: [MeterValuePeriodic, MeterValueClock]}
    during: "{{ timeouts.tolerance }}"
