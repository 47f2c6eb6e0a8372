state: CertificateInstalled
purpose: A root certificate of the test PKI is installed.
source: {edition: "2024-04", page: 97}
params:
  type: CentralSystemRootCertificate
  name: "{{ csms_root() }}"

main:
  - step: 1-2
    send: GetInstalledCertificateIds
    with: {certificateType: "{{ type }}"}
    # Without any root it must answer NotFound (M03.FR.02). The rule `installed-roots` judges the status.
    save: installed
  - step: 3-4
    when: entry_for(installed.certificateHashData, name) == null
    send: InstallCertificate
    with: {certificateType: "{{ type }}", certificate: "{{ certificate(name) }}"}
    check:
      status: Accepted
