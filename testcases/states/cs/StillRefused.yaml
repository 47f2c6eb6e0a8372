state: StillRefused
purpose: A token that was refused authorizes nothing, and no energy flows.
params:
  during: "{{ timeouts.tolerance }}"

main:
  - absent: TransactionEvent
    where: {transactionInfo.chargingState: Charging}
    during: "{{ during }}"
  - absent: TransactionEvent
    where: {triggerReason: Authorized}
