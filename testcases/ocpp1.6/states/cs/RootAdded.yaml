state: RootAdded
purpose: The charge point has accepted a root certificate, and lists it with the right hash data.
params:
  type: null
  name: null

main:
  - step: 1-2
    send: InstallCertificate
    with: {certificateType: "{{ type }}", certificate: "{{ certificate(name) }}"}
    check:
      status: Accepted
  - step: 3-4
    send: GetInstalledCertificateIds
    with: {certificateType: "{{ type }}"}
    check:
      status: Accepted
      certificateHashData:
        holds: entry_for(value, name) != null
        says: an entry for the new root
        proved_by: drops-new-root
