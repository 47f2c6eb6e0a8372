state: CostShown
purpose: The operator sees a cost on the screen.
params:
  cost: null

main:
  - wait: "{{ values.reaction_time }}"
  - observe: cost_shown
    with: {cost: "{{ cost }}"}
    is: true
