id: TC_019_CS
name: Retrieve configuration
purpose: The charge point has every key that its profiles require, with the right access, and keeps its password secret.
source: {edition: "2026-02", page: 28}
profile: core
before:
  # Any answer will do: the key is optional, and need not be listed. A charge point that takes it may reconnect.
  - send: ChangeConfiguration
    with: {key: AuthorizationKey, value: "{{ authorization_key() }}"}
    when: authorization_key()
    save: changed
  - expect: Connection
    when: changed.status == 'Accepted'
    optional: "true"
    within: "{{ values.self_reboot_wait }}"
main:
  - step: 1-2
    send: GetConfiguration
    with: {key: [SupportedFeatureProfiles]}
    check:
      unknownKey: {count: 0}
      configurationKey:
        some:
          key: SupportedFeatureProfiles
          value: {holds: is_profile_list(value), says: Core and any of the five other feature profiles}
  - step: 3-4
    send: GetConfiguration
    with: {key: []}
    check:
      configurationKey:
        - holds: "[name for name in required_keys() if name not in (value.key or [])] == []"
          says: "the required keys, among them {{ [name for name in required_keys() if name not in (message.configurationKey.key or [])] or required_keys() }}"
        - {where: {key: {one_of: "{{ keys_of_access(true) }}"}}, each: {readonly: true}}
        - {where: {key: {one_of: "{{ keys_of_access(false) }}"}}, each: {readonly: false}}
    save: everything
  - step: 4
    assert: not any([is_password(each.value) for each in everything.configurationKey or [] if each.key == 'AuthorizationKey'])
    says: the value of AuthorizationKey is not given away
    proved_by: reveals-password
  - step: 5-6
    send: GetConfiguration
    with: {key: [GetConfigurationMaxKeys]}
  - let: {asked: "{{ (everything.configurationKey.key or [])[:var('GetConfigurationMaxKeys')] }}"}
  - step: 7-8
    send: GetConfiguration
    with: {key: "{{ asked }}"}
    check:
      unknownKey: {count: 0}
      configurationKey:
        holds: "[name for name in asked if name not in (value.key or [])] == []"
        says: "the keys that were asked for, among them {{ [name for name in asked if name not in (message.configurationKey.key or [])] or asked }}"
