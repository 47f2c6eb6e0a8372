id: TC_A_10_CS
name: Update Charging Station Password for HTTP Basic Authentication - Rejected
purpose: A station refuses a password that is too short, and keeps its old one.
source: {edition: 2025-12-03, page: 14}
use_cases: [A01]
requirements: [A01.FR.01, A01.FR.11, A01.FR.12]
certification: {profile: core}
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2
    - that: password_length() >= 16
      says: station.password has 16 characters or more, so that it can be put back

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData: ["{{ ref('SecurityCtrlr.BasicAuthPassword', attributeValue=new_password(15)) }}"]
    check:
      setVariableResult[0].attributeStatus: Rejected
  # The general rules judge the password of a reconnection without a reboot.
  - use: Reconnected
    requirement: A01.FR.01
  # The reboot of step 5 is what brings about step 3.
  - step: 5
    use: Booting
  - step: 3-4
    expect: Connection
    where: {credentials: present}
    check:
      credentials: {is: configured, says: the old password, proved_by: password-in-hex-after-reset}
  - step: 5
    use: Booted
