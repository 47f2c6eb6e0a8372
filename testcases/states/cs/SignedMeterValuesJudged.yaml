state: SignedMeterValuesJudged
purpose: The Ended event carries signed values, with the public key where the station is set to send it.
source: {edition: 2025-12-03, page: 318}
params:
  must_sign: Sample.Clock  # the context that has at least one signed value
  should_sign: [Sample.Clock]  # the contexts whose every value Part 6 wants signed

main:
  - verify: tx.events
    where: {eventType: Ended}
    check:
      meterValue[*].sampledValue:
        - where: {context: "{{ must_sign }}"}
          some: {signedMeterValue: present}
        # J01.FR.21, J02.FR.21: only what the meter can sign has to be signed.
        - where: {context: {one_of: "{{ should_sign }}"}}
          each: {signedMeterValue: present}
          warn: true
        - where: {signedMeterValue: present}
          each:
            signedMeterValue.publicKey:
              holds: is_public_key_as_configured(value)
              says: a key in Base64 or an empty string, as PublicKeyWithSignedMeterValue asks
          says: a signed value
  - when: var("OCPPCommCtrlr.PublicKeyWithSignedMeterValue") in ["OncePerTransaction", "EveryMeterValue"]
    verify: with_meter_values()
    some:
      meterValue[*].sampledValue:
        some:
          signedMeterValue.publicKey: {matches: .+, says: a public key at least once in the transaction}
