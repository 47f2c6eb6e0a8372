state: CertificateInstalled
purpose: A root certificate of the test PKI is installed.
source: {edition: "2024-04", page: 97}
params:
  type: CentralSystemRootCertificate
  name: csms-root
main:
  - step: 1-2
    send: GetInstalledCertificateIds
    with: {certificateType: "{{ type }}"}
    check:
      status: Accepted
    save: installed
  - step: 3-4
    send: InstallCertificate
    with: {certificateType: "{{ type }}", certificate: "{{ certificate(name) }}"}
    check:
      status: Accepted
    when: not any([identifies(each, name) for each in installed.certificateHashData or []])
