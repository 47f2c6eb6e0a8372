id: TC_M_09_CS
name: Install CA certificate - AdditionalRootCertificateCheck - Rejected
purpose: A station that checks new roots refuses one that its old root has not signed.
source: {edition: 2025-12-03, page: 434}
use_cases: [M05]
requirements: [M05.FR.10, M05.FR.11]
certification:
  profile: core
  when: feature("AS-2")

configure:
  SecurityCtrlr.AdditionalRootCertificateCheck: true
before:
  - when: not was_installed(csms_root())
    use: CertificateInstalled

main:
  - step: 1-2
    send: InstallCertificate
    with: {certificateType: CSMSRootCertificate, certificate: "{{ certificate('other-csms-root') }}"}
    check:
      status: Rejected
  - step: 3-4
    use: GetInstalledCertificates
    save: after
  # The old root is to be the one entry.
  - step: 4
    verify: after.listed
    check:
      certificateHashDataChain:
        holds: not lists(value, "other-csms-root")
        says: no entry for the refused root
        proved_by: installs-refused-root
