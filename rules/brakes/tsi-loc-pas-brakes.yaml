pack: tsi-loc-pas-brakes
standard: TSI LOC&PAS
edition: "2025"
title: Locomotives and passenger rolling stock, limits on braking
uses: [brake-calculation]

constants:
  V_slowest: 30 km/h
  V_high: 250 km/h

let:
  # The rules without a loop take every brake that is fitted, on the level, whatever the stops say.
  V: max_speed
  i: 0
  with_disc: has_disc
  with_tread: has_tread
  with_track: has_track
  fast_train: max_speed >= V_high and formation == "train"

names:
  V_slowest: Lowest speed from which a stop is calculated
  V_high: Speed from which a unit is a high-speed one
  V: [Greatest speed in service, V_max]
  i: "Gradient, taken as level"
  fast_train: the unit is a fixed formation for 250 km/h or more

tables:
  high_speed_distances:
    title: Longest emergency stop of a high-speed formation at normal load
    source: Regulation 1302/2014, clause 4.2.4.5.2(9)
    basis: standard
    columns: {V: km/h, S_lim: m}
    keys: {V: exact}
    rows: [[200, 1500], [250, 2430], [300, 3650], [350, 5360]]
    examples: [{V: 350, S_lim: 5360}, {V: 300, S_lim: 3650}, {V: 250, S_lim: 2430}, {V: 200, S_lim: 1500}]

rules:
  - id: axle-groups
    title: Mass on the axle groups, off the mass of the vehicle
    subject: Scope
    applies_to: brake
    basis: standard
    source: Regulation 1302/2014, clause 4.2.4.6.1(1)
    note: Each axle's adhesion comes from the mass of its own group, so the groups must add up to the vehicle.
    compares_with: [axle_groups]
    assumes: all axles carry the same load, and the braked ones are braked alike
    let:
      e_m: abs(m_groups - m) / m
    limits: {e_mass: 1 %}
    parameters: [e_mass]
    names: {e_m: Difference of the two masses, e_mass: Difference allowed for rounding}
    require: e_m <= e_mass
    unit: "%"
    out_of_scope: the masses of the axle groups do not add up to that of the vehicle. Correct them
    examples:
      - {expect: pass, base: groups, given: {axle_groups: {motor: {mass: 61 t}}}}
      - {expect: incomplete, base: groups, given: {axle_groups: {motor: {mass: 58.98 t}}}}
      - {expect: incomplete, given: {}}

  - id: adhesion
    title: Adhesion that the design assumes
    subject: Adhesion
    applies_to: brake
    basis: standard
    clause: 4.2.4.6.1
    source: Regulation 1302/2014
    note: >-
      The limit holds for each wheelset. The regulation rounds adhesion to two decimals, so each limit gains half a
      unit of the second. Check each state of load, with the smallest wheel.
    when: V > V_from
    valid:
      has_disc or has_tread: the spec describes no disc or tread brake
      V <= V_end: the regulation sets no limit above 350 km/h
      axles_known or tau >= tau_rounding_up: with both discs and blocks, the axles may be braked unequally. Describe them in axle groups
    let:
      V_c: >-
        speed_of_greatest_demand(demand=demand, V_low=V_from, V_high=V) if V <= V_to
        else speed_of_least_reserve(demand=demand, V_low=V_from, V_high=V, V_lo=V_to, V_hi=V_end, drop=tau_drop)
      tau_fallen: adhesion_drop(V=V_c, V_lo=V_to, V_hi=V_end, drop=tau_drop) if V > V_to else 0
      long_train: formation == "train" and (axles >= 20 or (axles >= 16 and slide_protection == "tested-at-minimum-load"))
      # The state of load is asked for only where it decides.
      allowance: >-
        axles >= 16 and tau >= tau_max - tau_fallen + 0.005
        and (tau >= tau_long - tau_fallen + 0.005 or (long_train and load_state == "minimum"))
      tau_limit: tau_short if axles <= 7 and formation == "train" else tau_long if allowance else tau_max
      tau_rounding_up: tau_limit - tau_fallen + 0.005 if V > V_to else tau_limit + 0.005
    limits: {tau_max: 0.15, tau_short: 0.13, tau_long: 0.17, tau_drop: 0.05, V_from: 30 km/h, V_to: 250 km/h, V_end: 350 km/h}
    names:
      V_c: Speed at which least adhesion is to spare
      tau_fallen: [Fall of the limit at that speed, Delta_tau]
      long_train: the unit is a fixed formation with enough axles for the higher limit
      allowance: the higher limit of a long train at minimum load is needed and may apply
      tau_limit: [Limit on the adhesion, tau_lim]
      tau_rounding_up: [Least adhesion that rounds to more than the limit, tau_up]
      tau_max: General limit
      tau_short: Limit for a formation of up to 7 axles
      tau_long: Limit for a long formation at minimum load
      tau_drop: Fall of each limit from 250 to 350 km/h
      V_from: Speed above which the limit holds
      V_to: Speed from which the limit falls
      V_end: Speed up to which the limit falls
    shows: {axle group: worst_group}
    require: tau < tau_rounding_up
    summary: {pass: "in this state of load; the lightest needs most adhesion; heat and parking are left to the pack of brake duties"}
    examples:
      # 0.32631 times the pad's friction is demanded.
      - {expect: pass, given: {pad: {friction: 0.474}}}
      - {expect: fail, given: {pad: {friction: 0.476}}}
      - {expect: pass, given: {formation: train, axles: 7, braked_axles: 7, pad: {friction: 0.413}}}
      - {expect: fail, given: {formation: train, axles: 7, braked_axles: 7, pad: {friction: 0.415}}}
      - {expect: pass, given: {formation: train, axles: 8, braked_axles: 8, pad: {friction: 0.474}}}
      - {expect: pass, given: {max_speed: 30.5 km/h}}
      - {expect: not-applicable, given: {max_speed: 30 km/h}}
      - {expect: pass, given: {formation: train, load_state: minimum, axles: 20, braked_axles: 20, pad: {friction: 0.536}}}
      - {expect: fail, given: {formation: train, load_state: minimum, axles: 20, braked_axles: 20, pad: {friction: 0.537}}}
      - {expect: fail, given: {formation: train, load_state: normal, axles: 20, braked_axles: 20, pad: {friction: 0.476}}}
      - {expect: incomplete, given: {formation: train, axles: 24, braked_axles: 24, pad: {friction: 0.487}}}
      - {expect: fail, given: {formation: train, load_state: minimum, slide_protection: fitted, axles: 19, braked_axles: 19, pad: {friction: 0.476}}}
      - {expect: pass, given: {formation: train, load_state: minimum, slide_protection: tested-at-minimum-load, axles: 16, braked_axles: 16, pad: {friction: 0.536}}}
      - {expect: fail, given: {formation: train, load_state: minimum, slide_protection: tested-at-minimum-load, axles: 15, braked_axles: 15, pad: {friction: 0.476}}}
      # The limit is 0.145 at 260 km/h, which rounds to 0.15, and 0.10 at 350 km/h.
      - {expect: pass, given: {max_speed: 260 km/h, pad: {friction: 0.474}}}
      - {expect: fail, given: {max_speed: 260.1 km/h, pad: {friction: 0.446}}}
      - {expect: pass, given: {max_speed: 350 km/h, pad: {friction: 0.321}}}
      - {expect: fail, given: {max_speed: 350 km/h, pad: {friction: 0.323}}}
      - {expect: incomplete, given: {max_speed: 351 km/h}}
      # The trailer's axles need 0.40789 times the pad's friction.
      - {expect: pass, base: groups, given: {pad: {friction: 0.379}}}
      - {expect: fail, base: groups, given: {pad: {friction: 0.381}}}
      - {expect: fail, given: {max_speed: 350 km/h, pad: {friction: ~, friction_by_speed: [{speed: 0 km/h, friction: 0.4}, {speed: 350 km/h, friction: 0.33}]}}}
      # Blocks as strong as the discs, on axles that are not named: the mean is 0.204.
      - expect: fail
        given:
          tread: {actuation: {cylinders: 8, piston_area: 250 cm², pressure: 4 bar, return_force: 0 N, rigging_ratio: 4, efficiency: 1, delay: 1 s, build_up_time: 0 s}}
          block: {friction: 0.15625}
          stops: {a: {brakes: [disc, tread]}}

  - id: greatest-deceleration
    title: Mean deceleration with every brake fully applied
    subject: Stopping
    applies_to: brake
    basis: standard
    clause: 4.2.4.5.1(5)
    source: Regulation 1302/2014
    note: >-
      Friction mostly rises as speed falls, so every initial speed from 30 km/h up is tried. A measured stop counts
      too, with its mean over the whole distance.
    valid:
      has_disc or has_tread or has_track: the spec describes no disc, tread or track brake
    let:
      V: >-
        speed_of_hardest_stop(V_low=min(V_slowest, max_speed), V_high=max_speed, A=A, B=B, C=C,
        disc=disc_effort, tread=tread_effort, track=track_effort)
      a_calc: deceleration(F=averaged.force, R=R_m, i=i, m=m, gamma=gamma)
      tested: given(stops) and any(given(s.measured_distance) for s in stops)
      a_test: max(mean_deceleration(V=s.speed, S=s.measured_distance) for s in stops if given(s.measured_distance))
      a_m: max(a_calc, a_test) if tested else a_calc
    limits: {a_max: 2.5 m/s²}
    names:
      V: Speed from which the stop is hardest
      a_calc: Greatest mean deceleration by calculation
      tested: a stop was measured
      a_test: Greatest mean deceleration in a test
      a_m: Greatest mean deceleration
      a_max: Limit for the strength of the track
    require: a_m < a_max
    examples:
      - {expect: pass, given: {pad: {friction: 0.78}}}
      - {expect: fail, given: {pad: {friction: 0.782}}}
      - expect: fail  # 2.56 m/s² from 60 km/h and below only
        given: {pad: {friction: ~, friction_by_speed: [{speed: 0 km/h, friction: 0.8}, {speed: 60 km/h, friction: 0.8}, {speed: 144 km/h, friction: 0.1}]}}
      - {expect: fail, given: {stops: {a: {measured_distance: 319 m}}}}
      # Friction of 0.9 up to 20 km/h and of 0.683 from 20.1 km/h averages 0.78 from 30 km/h.
      - expect: pass
        given: {pad: {friction: ~, friction_by_speed: [{speed: 0 km/h, friction: 0.9}, {speed: 20 km/h, friction: 0.9}, {speed: 20.1 km/h, friction: 0.683}, {speed: 144 km/h, friction: 0.683}]}}
      - expect: fail
        given: {pad: {friction: ~, friction_by_speed: [{speed: 0 km/h, friction: 0.9}, {speed: 20 km/h, friction: 0.9}, {speed: 20.1 km/h, friction: 0.688}, {speed: 144 km/h, friction: 0.688}]}}

  - id: delay
    title: Delay of the emergency brake
    subject: Response
    applies_to: brake
    basis: standard
    clause: 4.2.4.5.2(1)
    source: Regulation 1302/2014
    note: >-
      The regulation takes the delay of the total force, as a standard defines it that is not at hand. It lies
      between the delays of the quickest and the slowest brake, so the slowest is held against the limit.
    when: formation == "train"
    valid:
      has_disc or has_tread: the spec describes no disc or tread brake
      t_last < t_lim or t_first >= t_lim: one brake begins within the limit and another after it
    let:
      t_wheel: disc.actuation.delay if has_disc else tread.actuation.delay
      t_tread: tread.actuation.delay if has_tread else t_wheel
      t_track: track_brake.delay if has_track else t_wheel
      t_first: min(t_wheel, t_tread, t_track) if several else t_wheel
      t_last: max(t_wheel, t_tread, t_track) if several else t_wheel
    limits: {t_lim: 2 s}
    names:
      t_wheel: [Delay of the disc brake or else of the tread brake, t_a]
      t_tread: Delay of the tread brake if there is one
      t_track: Delay of the track brake if there is one
      t_first: Delay of the quickest brake
      t_last: Delay of the slowest brake
      t_lim: Limit on the delay
    require: t_last < t_lim
    examples:
      - {expect: pass, given: {formation: train, disc: {actuation: {delay: 1.99 s}}}}
      - {expect: fail, given: {formation: train, disc: {actuation: {delay: 2 s}}}}
      - {expect: incomplete, base: groups, given: {tread: {actuation: {delay: 2 s}}}}
      - {expect: not-applicable, given: {disc: {actuation: {delay: 4 s}}}}

  - id: response-time
    title: Equivalent response time of the emergency brake
    subject: Response
    applies_to: brake
    basis: standard
    clause: 4.2.4.5.2(1)
    source: Regulation 1302/2014
    note: Each brake counts with its delay and half its build-up time, in the ratio of its mean force, as in Pfaff 2024.
    when: formation == "train"
    valid:
      has_disc or has_tread: the spec describes no disc or tread brake
    let:
      t_e: averaged.response_time
      t_e_lim: t_e_high if max_speed >= V_high else t_e_max
    limits: {t_e_max: 5 s, t_e_high: 3 s}
    names:
      t_e: Equivalent response time
      t_e_lim: [Limit on the response time, t_elim]
      t_e_max: [Limit below 250 km/h, t_emax]
      t_e_high: [Limit from 250 km/h, t_ehigh]
    require: t_e < t_e_lim
    examples:
      - {expect: pass, given: {formation: train, max_speed: 249 km/h, disc: {actuation: {build_up_time: 7.9 s}}}}
      - {expect: fail, given: {formation: train, disc: {actuation: {build_up_time: 8 s}}}}
      - {expect: pass, given: {formation: train, max_speed: 250 km/h, disc: {actuation: {build_up_time: 3.9 s}}}}
      - {expect: fail, given: {formation: train, max_speed: 250 km/h, disc: {actuation: {build_up_time: 4 s}}}}

  - id: high-speed-stops
    title: Speeds that lack the stop of a high-speed formation
    subject: Scope
    applies_to: brake
    basis: standard
    clause: 4.2.4.5.2(9)
    source: Regulation 1302/2014
    when: fast_train and load_state == "normal"
    let:
      lacking: speeds_without_stop(stops=stops, speeds=high_speed_distances, V_max=max_speed, brakes=wheel_brakes, track="either")
    names: {lacking: Speeds without a stop}
    require: lacking.number == 0
    out_of_scope: it needs a level stop with all wheel brakes from each of 200, 250, 300 and 350 km/h up to the greatest speed
    examples:
      - {expect: pass, given: {formation: train, load_state: normal, max_speed: 250 km/h, stops: {a: {speed: 250 km/h}, b: {speed: 200 km/h, falling_gradient: 0 ‰}}}}
      - {expect: incomplete, given: {formation: train, load_state: normal, max_speed: 250 km/h, stops: {a: {speed: 250 km/h}}}}
      - {expect: incomplete, given: {formation: train, max_speed: 250 km/h}}

  - id: high-speed-distance
    title: Stopping distance of a high-speed formation
    subject: Stopping
    applies_to: brake
    basis: standard
    clause: 4.2.4.5.2(9)
    source: Regulation 1302/2014
    note: Where a speed has stops with and without the track brake, the one with it is the normal mode.
    for_each: case in stops
    when: fast_train and load_state == "normal" and i == 0 and V <= max_speed and listed(longest) and normal_mode
    let:
      V: case.speed
      i: case.falling_gradient
      with_track: has_track and (not several or any(name == "track" for name in case.brakes))
      longest: high_speed_distances(V=V)
      normal_mode: >-
        not several or (wheel_brake_set(case.brakes) == wheel_brakes and (with_track or not any(
        s.speed == V and s.falling_gradient == 0 and wheel_brake_set(s.brakes) == wheel_brakes and any(name == "track" for name in s.brakes)
        for s in stops)))
    names:
      V: Speed
      i: Falling gradient
      longest: Longest stop allowed
      normal_mode: the stop is the one of the normal mode
    require: comes_to_rest and S <= longest.S_lim
    unit: m
    examples:
      - {expect: pass, given: {formation: train, load_state: normal, max_speed: 250 km/h, stops: {a: {speed: 250 km/h, measured_distance: 2430 m}}}}
      # At 1 m/s² it takes 69.4 + 2411.3 m.
      - {expect: fail, given: {formation: train, load_state: normal, max_speed: 250 km/h, stops: {a: {speed: 250 km/h}}}}
      - {expect: not-applicable, given: {formation: train, load_state: maximum, max_speed: 250 km/h, stops: {a: {speed: 250 km/h}}}}
      - expect: pass
        given:
          {formation: train, load_state: normal, max_speed: 250 km/h, track_brake: {magnets: 4},
           stops: {a: {speed: 250 km/h, brakes: [disc]}, b: {speed: 250 km/h, falling_gradient: 0 ‰, brakes: [disc, track], measured_distance: 2 km}}}
      - expect: fail  # no stop has the track brake, so each stop on the discs counts
        given:
          {formation: train, load_state: normal, max_speed: 250 km/h, track_brake: {magnets: 4},
           stops: {a: {speed: 250 km/h, brakes: [disc]}}}

  - id: track-brake-speed
    title: Speed from which the track brake is used
    subject: Equipment
    applies_to: brake
    basis: standard
    clause: 4.2.4.8.2(4)
    source: Regulation 1302/2014
    for_each: case in stops
    when: has_track and (not several or any(name == "track" for name in case.brakes))
    limits: {V_max: 280 km/h}
    names: {V_max: [Greatest speed for a track brake, V_track]}
    require: case.speed <= V_max
    examples:
      - {expect: pass, given: {track_brake: {magnets: 4}, stops: {a: {speed: 280 km/h, brakes: [disc, track]}}}}
      - {expect: fail, given: {track_brake: {magnets: 4}, stops: {a: {speed: 281 km/h, brakes: [disc, track]}}}}
      - {expect: not-applicable, given: {track_brake: {magnets: 4}, stops: {a: {speed: 300 km/h, brakes: [disc]}}}}

not_covered:
  - {id: load-states, subject: The other states of load, why: Each state of load is a spec of its own}
  - {id: duties, subject: "The stops to be calculated, jerk, thermal capacity, slide protection, holding and parking", why: The pack tsi-loc-pas-brake-duties checks them}
  - {id: tests, subject: Agreement of the calculation with the tests, why: The regulation asks for it but sets no figure. practice-brakes checks it}
  - {id: uic-response, subject: Response time of a vehicle for general operation, why: "It is that of the UIC brake, for which no source is at hand"}
  - {id: degraded-modes, subject: "Degraded modes, the service brake and dynamic brakes", why: The spec cannot describe them}
  - {id: safety-analysis, subject: Safety analysis and brake command, why: They are no matter of calculation}
