state: SingleNetworkProfile
purpose: The network profile in use is the only one in the priority.

main:
  - when: var("OCPPCommCtrlr.NetworkConfigurationPriority") != [text(active_slot())]
    steps:
      - configure:
          OCPPCommCtrlr.NetworkConfigurationPriority: "{{ active_slot() }}"
      - use: RestartAwaited
