state: OfflineAuthorization
purpose: The charge point would accept the tag while offline, by every means that it has.
params:
  tag: "{{ tags.valid }}"
configure:
  LocalAuthorizeOffline: true
  AllowOfflineTxForUnknownId: {value: true, if: implemented}
main:
  - use: IdTagCached
    with: {tag: "{{ tag }}"}
    when: feature("AuthorizationCache")
  - use: IdTagLocalAuthList
    with: {tag: "{{ tag }}"}
    when: feature("LocalAuthListManagement")
