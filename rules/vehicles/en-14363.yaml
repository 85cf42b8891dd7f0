pack: en-14363
standard: EN 14363
edition: "2005"
title: Running characteristics of railway vehicles
uses: [wheel-forces]

constants:
  mu: 0.36

let:
  p: bogie_wheelbase

names:
  mu: Friction at which Nadal's formula gives 1.2 for a 70° flange
  YQ_max: [Greatest Y/Q, (Y/Q)_max]
  nadal_limit: [Y/Q at which the flange can climb by Nadal's formula, (Y/Q)_N]
  dQ_max: [Greatest share of its load that a wheel may lose, (ΔQ/Q_0)_max]

tables:
  rotation_cases:
    title: Whether the limit on X depends on the axle load
    source: Dungan 2008, eq. 5-85, for locomotives
    basis: secondary
    columns: {vehicle_type: text, by_axle_load: flag, basis: text}
    keys: {vehicle_type: exact}
    rows: [[traction-unit, false, secondary], [coach, false, unverified], [wagon, true, unverified]]
    examples: [{vehicle_type: traction-unit, by_axle_load: false}]

example_bases:
  vehicle:
    vehicle_type: traction-unit
    pivot_distance: 10 m
    bogie_wheelbase: 2.5 m
    flange_angle: 70 deg
    wheel_forces: {a: {type: running, guiding_force: 50 kN, wheel_load: 100 kN, axle_load: 210 kN}}
    twist_tests: {a: {axle_load: 200 kN, least_wheel_load: 50 kN, body_twist: 3.5 mm/m, bogie_twist: 5 mm/m}}
    bogie_rotation: {a: {axle_load: 200 kN}}

rules:
  - id: flange-climb
    title: Y/Q against Nadal's limit
    subject: Derailment
    applies_to: vehicle
    basis: unverified
    source: Dungan 2008, eq. 5-108, which gives the figure for ORE B55; that EN 14363 shares it is recalled
    for_each: case in wheel_forces
    limits: {YQ_max: 1.2}
    let:
      YQ_lim: min(nadal_limit(gamma=flange_angle, mu=mu), YQ_max)
    require: YQ <= YQ_lim
    examples:
      - {expect: pass, given: {wheel_forces: {a: {guiding_force: 120 kN}}}}
      - {expect: fail, given: {flange_angle: 75 deg, wheel_forces: {a: {guiding_force: -121 kN}}}}
      - {expect: pass, given: {flange_angle: 60 deg, wheel_forces: {a: {guiding_force: 84 kN}}}}
      - {expect: fail, given: {flange_angle: 60 deg, wheel_forces: {a: {guiding_force: 85 kN}}}}

  - id: twist-flange-climb
    title: Guiding force on the unloaded wheel of a twist test
    subject: Derailment
    applies_to: vehicle
    basis: unverified
    source: Dungan 2008, eq. 5-108, which gives the figure for ORE B55; that EN 14363 shares it is recalled
    note: The same limit on Y/Q, written as a force so that a wheel with no load can be judged.
    for_each: case in twist_tests
    compares_with: [case.guiding_force]
    limits: {YQ_max: 1.2}
    let:
      YQ_lim: min(nadal_limit(gamma=flange_angle, mu=mu), YQ_max)
      Y_climb: YQ_lim * case.least_wheel_load
    names: {Y_climb: [Guiding force at which the flange can climb, Y_c]}
    require: Y_twist <= Y_climb
    unit: kN
    examples:
      - {expect: pass, given: {twist_tests: {a: {guiding_force: 60 kN}}}}
      - {expect: fail, given: {flange_angle: 75 deg, twist_tests: {a: {guiding_force: -60.5 kN}}}}
      - {expect: fail, given: {twist_tests: {a: {guiding_force: 1 kN, least_wheel_load: 0 kN}}}}

  - id: running-ratio
    title: Y/Q at service speed
    subject: Derailment
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363, for curves of 250 m and more
    for_each: case in wheel_forces
    when: case.type == "running"
    limits: {YQ_max: 0.8}
    require: YQ <= YQ_max
    examples:
      - {expect: pass, given: {wheel_forces: {a: {guiding_force: 80 kN}}}}
      - {expect: fail, given: {wheel_forces: {a: {guiding_force: 81 kN}}}}
      - {expect: not-applicable, given: {wheel_forces: {a: {type: quasi-static}}}}

  - id: cases-chosen
    title: A case at service speed is among the wheel forces
    subject: Scope
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363, whose test runs are at service speed
    note: Without one, the lower limit on Y/Q at speed is never applied.
    require: any(each.type == "running" for each in wheel_forces)
    out_of_scope: no case is of the type running, so Y/Q at service speed cannot be judged. Add one
    examples:
      - {expect: pass}
      - {expect: incomplete, given: {wheel_forces: {a: {type: quasi-static}}}}

  - id: track-shift
    title: Track-shift force
    subject: Track forces
    applies_to: vehicle
    basis: unverified
    source: Dungan 2008, eq. 5-95, which cites UIC 515; that EN 14363 shares it is recalled
    note: >-
      The factor 0.85 holds for every vehicle. Ponețchi 2008, section 5.3.2, gives 1 for powered vehicles after UIC 518,
      and 1 is recalled for coaches. No source shows that for this standard, so between the two they are incomplete.
    for_each: case in wheel_forces
    limits: {k: 0.85, k_high: 1}
    let:
      Y_low: track_shift_limit(k=k, Q_0=Q_0)
      Y_lim: Y_low if Y_sum <= Y_low or vehicle_type == "wagon" else max(Y_low, track_shift_limit(k=k_high, Q_0=Q_0))
    names:
      k: [Factor on the resistance of the track, alpha]
      k_high: [Factor that may hold for coaches and traction units, alpha_1]
      Y_low: Resistance of the track with the lower factor
      Y_lim: Permissible track-shift force
    valid:
      Y_sum <= Y_low or Y_sum > Y_lim: it passes only with the larger factor, which no source shows for this standard
    require: Y_sum <= Y_lim
    unit: kN
    examples:  # 0.85 * (10 + 70) = 68 kN
      - {expect: pass, given: {wheel_forces: {a: {track_shift_force: 68 kN}}}}
      - {expect: fail, given: {vehicle_type: wagon, wheel_forces: {a: {track_shift_force: -68.5 kN}}}}
      - {expect: incomplete, given: {wheel_forces: {a: {track_shift_force: 68.5 kN}}}}
      - {expect: incomplete, given: {vehicle_type: coach, wheel_forces: {a: {track_shift_force: 80 kN}}}}
      - {expect: fail, given: {wheel_forces: {a: {track_shift_force: 80.5 kN}}}}

  - id: wheel-unloading
    title: Wheel unloading on twisted track
    subject: Derailment
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363
    for_each: case in twist_tests
    limits: {dQ_max: 0.6}
    valid:
      dQ > dQ_max or fully_twisted: the test applied less than the whole twist, so the wheel may lose more of its load
    require: dQ <= dQ_max
    examples:
      - {expect: pass, given: {twist_tests: {a: {least_wheel_load: 40 kN}}}}
      - {expect: fail, given: {twist_tests: {a: {least_wheel_load: 39 kN}}}}
      - {expect: incomplete, given: {twist_tests: {a: {bogie_twist: 4 mm/m}}}}

  - id: slow-unloading
    title: Wheel unloading in a case at walking pace
    subject: Derailment
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363
    note: The limit is that of a twist test. Cant can unload a wheel too, so beyond it the case is incomplete.
    for_each: case in wheel_forces
    when: case.type == "quasi-static"
    limits: {dQ_max: 0.6}
    let:
      dQ: wheel_unloading(Q=case.wheel_load, Q_0=Q_0)
    require: dQ <= dQ_max
    out_of_scope: this wheel is lighter than a twist test may leave it. If twist unloaded it, list it as a twist test
    examples:
      - {expect: pass, given: {wheel_forces: {a: {type: quasi-static, wheel_load: 42 kN}}}}
      - {expect: incomplete, given: {wheel_forces: {a: {type: quasi-static, wheel_load: 41 kN}}}}
      - {expect: not-applicable}

  - id: empty-wagon
    title: Lightest axle load of a wagon's twist tests
    subject: Scope
    applies_to: vehicle
    severity: should
    basis: practice
    source: Our own figure; Dungan 2008, eq. 5-132, shows that a lighter wheel may lose less of its load
    note: A wagon is nearest to derailing when it is empty, and few weigh more than this then.
    when: vehicle_type == "wagon"
    compares_with: [vehicle_type]
    limits: {Q_empty: 120 kN}
    parameters: [Q_empty]
    names: {Q_empty: [Greatest usual axle load of an empty wagon, 2Q_e]}
    require: min(each.axle_load for each in twist_tests) <= Q_empty
    unit: kN
    out_of_scope: the wagon seems to be tested only when laden. Add the empty wagon, which is the nearest to derailing
    examples:
      - {expect: pass, given: {vehicle_type: wagon, twist_tests: {b: {axle_load: 120 kN}}}}
      - {expect: incomplete, given: {vehicle_type: wagon, twist_tests: {b: {axle_load: 121 kN}}}}
      - {expect: not-applicable}

  - id: body-twist
    title: Twist applied over the pivot distance
    subject: Tests
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363
    note: A smaller twist unloads the wheel less, and proves nothing.
    for_each: case in twist_tests
    require: case.body_twist >= body_test_twist(pivot_distance)
    unit: ‰
    examples:
      - {expect: pass}
      - {expect: fail, given: {twist_tests: {a: {body_twist: 3.49 mm/m}}}}

  - id: bogie-twist
    title: Twist applied over the bogie wheelbase
    subject: Tests
    applies_to: vehicle
    basis: unverified
    source: Common knowledge of EN 14363
    for_each: case in twist_tests
    when: p > 0
    require: case.bogie_twist >= bogie_test_twist(p)
    unit: ‰
    examples:
      - {expect: pass}
      - {expect: fail, given: {twist_tests: {a: {bogie_twist: 4.99 mm/m}}}}
      - {expect: not-applicable, given: {bogie_wheelbase: 0 m, bogie_rotation: ~}}

  - id: bogie-rotation
    title: Bogie rotation factor
    subject: Curving
    applies_to: vehicle
    basis: secondary
    source: Dungan 2008, eq. 5-85
    note: >-
      The source gives the limit for locomotives. A wagon's may be lower, and is taken from the spec. The moment of the
      joints is our own derivation for small angles, so a verdict on it is provisional.
    for_each: case in bogie_rotation
    when: p > 0
    limits: {X_max: 0.1}
    let:
      beta: bogie_angle(a=pivot_distance, R=case.curve_radius) if given(case.curve_radius) else case.angle
      M_joints: >-
        sum(joint_moment(beta=beta, N=joint.count, i=joint.ratio,
        k_j=bush_rate(M_r=joint.rated_torque, alpha_r=joint.rated_angle) if given(joint.rated_torque)
        else spring_turning_rate(c_y=joint.lateral_rate, r_j=joint.radius) if given(joint.lateral_rate)
        else joint.torsional_rate) for joint in case.joints)
      M_worked: M_joints + case.other_moment
      M: >-
        abs(case.moment) if not given(case.joints) else max(abs(case.moment), M_worked) if given(case.moment) else M_worked
      X: rotation_factor(M=M, Q_0=Q_0, p=p)
      by_axle_load: rotation_cases(vehicle_type=vehicle_type).by_axle_load
      X_lim: min(case.permissible_factor, X_max) if by_axle_load else X_max
    names:
      beta: Turn of the bogie
      bush_rate: [Rate of the joint against turning, k_j]
      spring_turning_rate: [Rate of the joint against turning, k_j]
      M_joints: [Moment of the elastic joints, M_J]
      M_worked: [Moment as worked out, M_w]
      M: Moment to turn the bogie
      X: Rotation factor
      X_max: Greatest rotation factor
      X_lim: Permissible rotation factor
      by_axle_load: the limit depends on the axle load
    provisional_when: by_axle_load or given(case.joints)
    require: X <= X_lim
    examples:  # 2 Q0 p = 500 kN m
      - {expect: pass, given: {bogie_rotation: {a: {moment: 50 kN*m}}}}
      - {expect: fail, given: {bogie_rotation: {a: {moment: 51 kN*m}}}}
      - {expect: incomplete, given: {vehicle_type: wagon, bogie_rotation: {a: {moment: 30 kN*m}}}}
      - {expect: fail, given: {vehicle_type: wagon, bogie_rotation: {a: {moment: 30 kN*m, permissible_factor: 0.05}}}}
      # 0.05 rad * (2 * 100 * 2² + 4 * 50) kN m = 50 kN m
      - expect: pass
        given:
          bogie_rotation:
            a:
              angle: 0.05 rad
              other_moment: 0 kN*m
              joints: &joints
                bushes: {count: 2, ratio: 2, rated_torque: 20 kN*m, rated_angle: 0.2 rad}
                springs: {count: 4, ratio: 1, lateral_rate: 50 N/mm, radius: 1 m}
      - {expect: fail, given: {bogie_rotation: {a: {moment: 30 kN*m, curve_radius: 100 m, other_moment: 0 kN*m, joints: *joints}}}}
      - {expect: fail, given: {bogie_rotation: {a: {moment: 51 kN*m, angle: 1 deg, other_moment: 0 kN*m, joints: *joints}}}}

not_covered:
  - id: test-runs
    subject: Test zones, filtering and the statistics of a test run
    why: The spec gives the forces that result from them
  - id: other-twist-methods
    subject: Other methods of testing on twisted track, and the range of lengths for which the twists hold
    why: No source gives them
  - id: simulation
    subject: Simulation of the forces
    why: Calculated values are inputs, like measured ones
  - id: stability-and-track-loading
    subject: Stability, track loading, and the accelerations of the body and the bogies
    why: No source gives this standard's limits. The pack for UIC 518 holds one on the wheel load
  - id: editions
    subject: Later editions
    why: Regulation 1302/2014 calls for EN 14363:2016+A2:2022, which no source describes
  - id: wagon-rotation-limit
    subject: The limit on the rotation factor of a wagon
    why: No source gives it. The spec states it, and the verdict is provisional
  - id: worst-cases
    subject: Whether the listed cases are the worst ones
    why: Only the cases in the spec are known
