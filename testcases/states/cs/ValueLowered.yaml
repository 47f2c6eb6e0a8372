state: ValueLowered
purpose: A monitored number has dropped below its lower threshold again.
params:
  of: null  # a result of monitored()
leaves: [ValueRaised]

main:
  - when: of.moved_by == "setting"
    use: ValueSet
    with: {of: "{{ of }}", to: "{{ of.rest }}"}
  - when: of.moved_by == "charging"
    use: StopAuthorized
  - when: of.moved_by == "hand"
    manual: lower_value
    with: {variable: "{{ of.name }}", below: "{{ of.lower }}"}
