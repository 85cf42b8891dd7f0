pack: en-13906-1
standard: EN 13906-1
edition: "2013"
title: Cylindrical helical compression springs, calculation and design

uses: [spring-loads, spring-strength]

let:
  s: F / R
  L: L_0 - s
  L_c: solid_length(n_t=n_t, n_e=end_allowance(forming=forming, ends=ends).n_e, d_max=d.max)
  s_c: L_0 - L_c
  lam: L_0 / D
  xi: s / L_0
  r: transverse_root(xi=xi, G=G, E=E)
  R_Q: transverse_rate(R=R, xi=xi, lam=lam, r=r, G=G, E=E)
  s_K: buckling_deflection(L_0=L_0, D=D, G=G, E=E, lambda_0=lambda_0)
  F_Q: R_Q * s_Q
  # For a nest. R_s and R_Qs are the rates of the springs, and R_n and R_Qn those of the nest with its pad.
  L_s: nest_length(springs=springs, F=F)
  R_s: engaged_rate(springs=springs, L=L_s)
  pad_rate: >-
    pad_tangent_rate(characteristic=series_pad.characteristic, F=F) if given(series_pad.characteristic)
    else series_pad.axial_rate
  R_n: rate_in_series(R_1=R_s, R_2=pad_rate) if given(series_pad) else R_s
  R_Qi: lateral_rates(springs=springs, L=L_s)
  R_Qs: sum(R_Qi)
  R_Qn: rate_in_series(R_1=R_Qs, R_2=series_pad.lateral_rate) if given(series_pad) else R_Qs
  L_solid: >-
    max(solid_length(n_t=c.total_coils, n_e=end_allowance(forming=c.forming, ends=c.ends).n_e,
    d_max=c.wire_diameter.max) for c in springs)
  enclosed: any(c.id != spring.id and c.mean_diameter >= spring.mean_diameter for c in springs)
  D_next: min(c.mean_diameter for c in springs if c.id != spring.id and c.mean_diameter >= spring.mean_diameter)

tables:
  end_allowance:
    title: Coils added to the total for the solid length
    source: Caruso, SpringONE; the hot, ground row also McS 2017
    basis: secondary
    columns: {forming: text, ends: text, n_e: number, basis: text, source: text}
    keys: {forming: exact, ends: exact}
    rows:
      - [hot, closed-ground, -0.3, ~, ~]
      - [hot, open-unground, 1.1, ~, ~]
      - [cold, closed-ground, 0, ~, ~]
      - [cold, closed-unground, 1.5, ~, ~]
      - [[hot, cold], open-ground, 0, unverified, "Recalled from textbooks: one wire diameter for each coil"]
    examples:
      - {forming: cold, ends: closed-ground, n_e: 0}
      - {forming: hot, ends: closed-ground, n_e: -0.3}
      - {forming: hot, ends: open-unground, n_e: 1.1}
      - {forming: cold, ends: closed-unground, n_e: 1.5}
  seating_factor:
    title: Seating coefficient
    source: Caruso, SpringONE
    basis: secondary
    columns: {seating: text, nu: number}
    keys: {seating: exact}
    rows: [[fixed-fixed, 0.5], [fixed-pinned, 0.7], [fixed-swaying, 1], [pinned-pinned, 1], [fixed-free, 2]]
    examples:
      - {seating: fixed-fixed, nu: 0.5}
      - {seating: fixed-pinned, nu: 0.7}
      - {seating: fixed-swaying, nu: 1}
      - {seating: pinned-pinned, nu: 1}
      - {seating: fixed-free, nu: 2}

# R = 80000 * 20^4 / (8 * 100^3 * 5) = 320 N/mm. Solid at 6.2 * 20 = 124 mm. Stress 31.831 MPa per kN.
example_bases:
  helical-spring: &spring
    forming: hot
    ends: closed-ground
    seating: fixed-fixed
    wire_diameter: 20 mm
    mean_diameter: 100 mm
    active_coils: 5
    total_coils: 6.5
    free_length: 200 mm
    material: {grade: 51CrV4, shear_modulus: 80000 MPa}
    load_cases: {a: {type: static, force: 10 kN, lateral_deflection: 0 mm}}
  cycling:
    <<: *spring
    fatigue: {surface: ground-peened, cycles: 2000000}
    load_cases: {a: {type: dynamic, force: 10 kN, lower_force: 5 kN, lateral_deflection: 0 mm}}
  # That spring, and in it one of half the size: 160 N/mm, 20 mm shorter, and 10 mm clear of it all round.
  spring-nest:
    springs:
      - &outer
        {id: outer, forming: hot, ends: closed-ground, seating: fixed-fixed, hand: right, wire_diameter: 20 mm,
         mean_diameter: 100 mm, active_coils: 5, total_coils: 6.5, free_length: 200 mm,
         material: {shear_modulus: 80000 MPa}}
      - &inner
        {id: inner, forming: hot, ends: closed-ground, seating: fixed-fixed, hand: left, wire_diameter: 10 mm,
         mean_diameter: 50 mm, active_coils: 5, total_coils: 6.5, free_length: 180 mm,
         material: {shear_modulus: 80000 MPa}}
    load_cases: {a: {type: static, force: 16 kN, lateral_deflection: 0 mm}}

names:
  s: Deflection
  L: Length under load
  L_c: Solid length
  s_c: Deflection at solid length
  lam: Slenderness
  xi: Deflection as a share of the free length
  r: Root in the lateral rate
  R_Q: Lateral rate
  s_K: Deflection at which the spring buckles
  F_Q: Lateral force
  w_min: Least spring index
  w_max: Greatest spring index
  n_r: Inactive end coils
  F_c: Force at solid length
  tau_c: Shear stress at solid length
  tau: Shear stress
  tau_k: Corrected shear stress
  S_a: Least sum of the gaps between the coils
  L_n: Least working length
  nu: Seating coefficient
  lambda_0: Slenderness below which no load buckles the spring
  M_tilt: Moment that tilts the end
  M_seat: Moment that holds the end on its seat
  tau_1: Lower stress of the cycle
  tau_2: Upper stress of the cycle
  tau_k1: Corrected lower stress
  tau_k2: Corrected upper stress
  tau_kh: Corrected stress range
  tau_kH: Permissible stress range
  N: Cycles of this load
  N_few: Cycles of all short-lived loads together
  N_short: Cycles of the diagram for a short life
  N_long: Cycles of the diagram for a long life
  life: Life that picks the diagram
  tau_0: Permissible upper stress at no lower stress
  tau_knee: Lower stress from which the diagram is level
  tau_top: Top of the fatigue diagram
  n_u: Allowance for unground ends
  Delta_D: Growth of the diameter at solid length
  D_e: [Greatest outer diameter at solid length, D_ec]
  rho: Density
  f_e: Natural frequency of the coils
  L_s: Length of the springs under load
  R_s: Axial rate of the springs that carry load
  pad_rate: [Axial rate of the pad, R_p]
  s_p: Deflection of the pad
  R_n: Axial rate of the nest
  R_Qi: Lateral rate of each spring
  R_Qs: Lateral rate of the springs together
  R_Qn: Lateral rate of the nest
  L_solid: Length at which the first spring is solid
  enclosed: another spring surrounds this one
  D_next: Mean diameter of the spring around it
  R_all: Axial rate of all springs together
  F_all: Sum of the springs' forces
  R_nest: Axial rate of the nest under this load
  bore: [Bore of the spring around it, D_b]
  j_0: Radial clearance with no lateral travel
  s_Qs: Lateral travel of the springs without the pad
  c_Q: Share of the lateral travel by which the two axes part
  j: Radial clearance
  tau_ki: Corrected stress of each spring
  imbalance: [Imbalance of the stresses, u]
  end_allowance.n_e: Coils added for the form of the ends
  diameter_growth.m: Pitch of the free spring, in mm

rules:
  - id: index-hot
    title: Spring index of a hot-formed spring
    subject: Scope
    applies_to: helical-spring
    basis: secondary
    source: Caruso, SpringONE, scope of the standard
    when: forming == "hot"
    limits: {w_min: 3, w_max: 12}
    require: w_min <= w <= w_max
    out_of_scope: the standard covers hot-formed springs with an index of 3 to 12
    examples:
      - {expect: pass, given: {mean_diameter: 60 mm}}
      - {expect: incomplete, given: {mean_diameter: 59.5 mm}}
      - {expect: pass, given: {mean_diameter: 240 mm}}
      - {expect: incomplete, given: {mean_diameter: 241 mm}}

  - id: index-cold
    title: Spring index of a cold-formed spring
    subject: Scope
    applies_to: helical-spring
    basis: secondary
    source: Caruso, SpringONE (4 to 20); DIN catalogue (4 to 12)
    note: The sources differ on an index from 12 to 20, so a pass there is provisional.
    when: forming == "cold"
    limits: {w_min: 4, w_agreed: 12, w_max: 20}
    require: w_min <= w <= w_max
    provisional_when: w > w_agreed
    out_of_scope: the standard covers cold-formed springs with an index of 4 to 20
    names: {w_agreed: [Greatest index on which the sources agree, w_a]}
    examples:
      - {expect: pass, given: {forming: cold, mean_diameter: 80 mm}}
      - {expect: incomplete, given: {forming: cold, mean_diameter: 79.5 mm}}
      - {expect: pass, given: {forming: cold, mean_diameter: 240 mm}, provisional: false}
      - {expect: pass, given: {forming: cold, mean_diameter: 241 mm}, provisional: true}
      - {expect: pass, given: {forming: cold, mean_diameter: 400 mm}}
      - {expect: incomplete, given: {forming: cold, mean_diameter: 401 mm}}

  - id: wire-diameter
    title: Wire diameter within the scope
    subject: Scope
    applies_to: helical-spring
    basis: secondary
    source: Caruso, SpringONE, scope of the standard; for cold forming also DIN catalogue
    limits: {hot_min: 8 mm, hot_max: 100 mm, cold_max: 20 mm}
    require: hot_min <= d <= hot_max if forming == "hot" else d <= cold_max
    out_of_scope: the standard covers hot-formed bar of 8 to 100 mm, and cold-formed wire up to 20 mm
    names:
      hot_min: [Thinnest bar for hot forming, d_min_hot]
      hot_max: [Thickest bar for hot forming, d_max]
      cold_max: [Thickest wire for cold forming, d_max]
    examples:
      - {expect: pass, given: {wire_diameter: 8 mm}}
      - {expect: incomplete, given: {wire_diameter: 7.9 mm}}
      - {expect: pass, given: {wire_diameter: 100 mm, mean_diameter: 500 mm, free_length: 900 mm}}
      - {expect: incomplete, given: {wire_diameter: 101 mm, mean_diameter: 500 mm, free_length: 900 mm}}
      - {expect: pass, given: {forming: cold}}
      - {expect: incomplete, given: {forming: cold, wire_diameter: 20.2 mm}}

  - id: active-coils
    title: Number of active coils
    subject: Scope
    applies_to: helical-spring
    basis: secondary
    source: Caruso, SpringONE, scope of the standard; for cold forming also DIN catalogue
    limits: {hot_min: 3, cold_min: 2}
    require: n >= hot_min if forming == "hot" else n >= cold_min
    out_of_scope: the standard covers springs of at least 3 active coils, or 2 if cold-formed
    names: {hot_min: [Fewest coils if hot-formed, n_min], cold_min: [Fewest coils if cold-formed, n_min]}
    examples:
      - {expect: pass, given: {active_coils: 3}}
      - {expect: incomplete, given: {active_coils: 2.95}}
      - {expect: pass, given: {forming: cold, active_coils: 2}}
      - {expect: incomplete, given: {forming: cold, active_coils: 1.95}}

  - id: end-coils
    title: Inactive end coils
    subject: Dimensions
    applies_to: helical-spring
    severity: should
    basis: secondary
    source: McS 2017 (1.5); Popa 2008, text after eq. 1.6 (1.5 or 2)
    clause: "9.8"
    note: A count between the two recommended ones is accepted.
    when: forming == "hot"
    let: {n_r: n_t - n}
    limits: {fewest: 1.5, most: 2}
    require: fewest <= n_r <= most
    names: {fewest: [Fewest end coils, n_rmin], most: [Most end coils, n_rmax]}
    examples:
      - {expect: pass}
      - {expect: fail, given: {total_coils: 6.48}}
      - {expect: pass, given: {total_coils: 7}}
      - {expect: fail, given: {total_coils: 7.02}}

  - id: rate
    title: Axial rate against the drawing
    subject: Rates
    applies_to: helical-spring
    basis: secondary
    source: McS 2017 for the formula; the limits are the drawing's
    clause: "9.4"
    require: acceptance.rate.min <= R <= acceptance.rate.max
    compares_with: acceptance.rate
    examples:
      - {expect: pass, given: {acceptance: {rate: 310 ± 10 N/mm}}}
      - {expect: fail, given: {acceptance: {rate: 309 ± 10 N/mm}}}
      - {expect: fail, given: {acceptance: {rate: 331 ± 10 N/mm}}}
      - {expect: incomplete}

  - id: solid-stress-hot
    title: Stress at solid length, hot-formed
    subject: Strength
    applies_to: helical-spring
    basis: secondary
    source: McS 2017
    note: >-
      The spring must survive being pressed solid, so the uncorrected stress counts. The spec's own
      permissible stress holds where it is lower than the table's, or provisionally where the table has none.
    when: forming == "hot"
    let:
      F_c: R * s_c
      tau_c: shear_stress(F=F_c, D=D, d=d)
    valid: {s_c > 0: the free length is not above the solid length}
    require: tau_c <= tau_zul
    provisional_when: not solid_stress_tabled
    summary: &overstressed {fail: exceeds a permissible stress}
    examples:  # 840.2 MPa is reached at 26.396 kN, so after 82.49 mm
      - {expect: pass, given: {free_length: 206.4 mm}}
      - {expect: fail, given: {free_length: 206.6 mm}}
      - {expect: fail, given: {free_length: 206.6 mm, permissible_stress: {solid: 900 MPa}}}
      - {expect: fail, given: {free_length: 206.4 mm, permissible_stress: {solid: 839 MPa}}}
      - {expect: incomplete, given: {material: {grade: bronze}}}
      - {expect: incomplete, given: {free_length: 123 mm}}
      - {expect: pass, given: {material: {grade: bronze}, permissible_stress: {solid: 900 MPa}}, provisional: true}

  - id: solid-stress-cold
    title: Stress at solid length, cold-formed
    subject: Strength
    applies_to: helical-spring
    basis: secondary
    source: Caruso, SpringONE
    when: forming == "cold"
    let:
      F_c: R * s_c
      tau_c: shear_stress(F=F_c, D=D, d=d)
      R_m: material.tensile_strength.min
      tau_zul: min(share * R_m, permissible_stress.solid) if given(permissible_stress.solid) else share * R_m
    limits: {share: 0.56}
    valid: {s_c > 0: the free length is not above the solid length}
    require: tau_c <= tau_zul
    names: {share: [Permissible share of the tensile strength, c_m], R_m: Least tensile strength}
    summary: *overstressed
    examples:  # solid at 130 mm: 22.4 kN and 713.0 MPa, which needs 1273.2 MPa
      - {expect: pass, given: {forming: cold, material: {tensile_strength: 1275 MPa}}}
      - {expect: fail, given: {forming: cold, material: {tensile_strength: 1272 MPa}}}
      - {expect: fail, given: {forming: cold, material: {tensile_strength: 1275 MPa}, permissible_stress: {solid: 712 MPa}}}

  - id: drawing-stress
    title: Stress under a static or limit load against the drawing
    subject: Strength
    applies_to: helical-spring
    basis: secondary
    source: McS 2017 and Y25 paper, eq. 73, for the stress; the limit is the drawing's or the maker's
    note: No source gives the standard a limit of its own here. Without the spec's, that at solid length holds.
    for_each: case in load_cases
    when: load_type != "dynamic"
    let:
      tau: combined_stress(F=F, F_Q=F_Q, s_Q=s_Q, L=L, D=D, d=d) if s_Q > 0 else shear_stress(F=F, D=D, d=d)
    valid:
      s_Q == 0 or seating in ("fixed-fixed", "fixed-swaying"): the transverse rate holds for ends that stay parallel
    require: tau <= permissible_stress.static
    compares_with: permissible_stress.static
    summary: *overstressed
    examples:  # at 10 kN, 318.31 MPa and 12.643 MPa more per mm
      - {expect: pass, given: {permissible_stress: {static: 319 MPa}}}
      - {expect: fail, given: {permissible_stress: {static: 318 MPa}}}
      - {expect: fail, given: {permissible_stress: {static: 330 MPa}, load_cases: {a: {lateral_deflection: 1 mm}}}}
      - {expect: incomplete, given: {permissible_stress: {static: 900 MPa}, seating: fixed-free, load_cases: {a: {lateral_deflection: 1 mm}}}}
      - {expect: incomplete}

  - id: corrected-stress
    title: Corrected stress under a dynamic load
    subject: Strength
    applies_to: helical-spring
    basis: secondary
    source: McS 2017; the factor also Popa 2008, eq. 1.3
    note: >-
      Curvature counts under repeated loads only. Unless the spec gives a lower figure, the limit is the top
      of the maker's fatigue diagram, or else of the most favourable tabled one. This is not the fatigue check.
    for_each: case in load_cases
    when: load_type == "dynamic"
    let:
      tau: shear_stress(F=F, D=D, d=d)
      tau_k: k * tau
    require: tau_k <= tau_kO
    provisional_when: given(fatigue.diagram) or not upper_stress_tabled
    summary: *overstressed
    examples:  # k = 1.2941, so 805 MPa is reached at 19.542 kN
      - {expect: pass, given: {load_cases: {a: {type: dynamic, force: 19.5 kN}}}}
      - {expect: fail, given: {load_cases: {a: {type: dynamic, force: 19.6 kN}}}}
      - {expect: fail, given: {load_cases: {a: {type: dynamic}}, permissible_stress: {dynamic: 410 MPa}}}
      - {expect: incomplete, given: {forming: cold, load_cases: {a: {type: dynamic}}}}
      - {expect: not-applicable}
      - {expect: pass, given: {fatigue: &high {diagram: [{lower: 0 MPa, upper: 600 MPa}, {lower: 500 MPa, upper: 900 MPa}]}, load_cases: {a: {type: dynamic, force: 21.8 kN}}}, provisional: true}
      - {expect: fail, given: {fatigue: *high, load_cases: {a: {type: dynamic, force: 21.9 kN}}}}

  - id: minimum-gap
    title: Length under a working load leaves the minimum gaps
    subject: Travel
    applies_to: helical-spring
    basis: secondary
    source: McS 2017 (hot, static); Caruso, SpringONE (cold, and the factors for dynamic loads)
    clause: "9.9"
    note: The gaps are meant for working positions. They are a reserve, and a spring that misses them need not go solid.
    for_each: case in load_cases
    when: load_type != "limit"
    let:
      S_a: gap_sum_hot(n=n, D=D, d=d) if forming == "hot" else gap_sum_cold(n=n, D=D, d=d)
      L_n: L_c + S_a if load_type == "static" else L_c + (c_hot if forming == "hot" else c_cold) * S_a
    limits: {c_hot: 2, c_cold: 1.5}
    require: L >= L_n
    summary: {fail: misses the design reserve of EN 13906-1}
    names: {c_hot: [Factor on the gaps if hot-formed, c_S], c_cold: [Factor on the gaps if cold-formed, c_S]}
    examples:  # hot: 12 mm, so 64 and 52 mm of travel. Cold: 13.75 mm, so 56.25 and 49.375 mm
      - {expect: pass, given: {load_cases: {a: {force: 20480 N}}}}
      - {expect: fail, given: {load_cases: {a: {force: 20500 N}}}}
      - {expect: pass, given: {load_cases: {a: {type: dynamic, force: 16640 N}}}}
      - {expect: fail, given: {load_cases: {a: {type: dynamic, force: 16660 N}}}}
      - {expect: pass, given: {forming: cold, load_cases: {a: {force: 18000 N}}}}
      - {expect: fail, given: {forming: cold, load_cases: {a: {force: 18020 N}}}}
      - {expect: pass, given: {forming: cold, load_cases: {a: {type: dynamic, force: 15800 N}}}}
      - {expect: fail, given: {forming: cold, load_cases: {a: {type: dynamic, force: 15820 N}}}}
      - {expect: incomplete, given: {ends: closed-unground}}
      - {expect: pass, given: {load_cases: {a: {force: ~, length: 136 mm}}}}
      - {expect: fail, given: {load_cases: {a: {force: ~, deflection: 64.1 mm}}}}
      - {expect: pass, given: {load_cases: {a: {type: ~, force: ~, length: 160 mm, amplitude: 12 mm}}}}
      - {expect: fail, given: {load_cases: {a: {type: ~, force_amplitude: 6660 N}}}}
      - {expect: pass, given: {load_cases: {a: {type: ~, force: 20 kN, cycles: 9999}}}}
      - {expect: fail, given: {load_cases: {a: {type: ~, force: 20 kN, cycles: 10000}}}}
      - {expect: pass, given: {ends: open-ground, load_cases: {a: {force: 18560 N}}}, provisional: true}
      - {expect: fail, given: {ends: open-ground, load_cases: {a: {force: 18580 N}}}}

  - id: clear-of-solid
    title: The load does not press the spring solid
    subject: Travel
    applies_to: helical-spring
    basis: secondary
    source: McS 2017; Caruso, SpringONE
    clause: "9.10"
    for_each: case in load_cases
    valid:
      has_working_load: the spec has no working load; add a static or dynamic case
    require: L >= L_c
    summary: {fail: is pressed solid}
    examples:  # 76 mm of travel
      - {expect: pass, given: {load_cases: {b: {type: limit, force: 24320 N}}}}
      - {expect: fail, given: {load_cases: {b: {type: limit, force: 24340 N}}}}
      - {expect: incomplete, given: {load_cases: {a: {type: limit}}}}
      - {expect: fail, given: {load_cases: {a: {force: 24340 N}}}}

  - id: buckling
    title: Buckling under the greatest load
    subject: Stability
    applies_to: helical-spring
    basis: secondary
    source: McS 2017; Caruso, SpringONE
    let:
      F: greatest_force
      nu: seating_factor(seating=seating).nu
      lambda_0: buckling_slenderness(G=G, E=E, nu=nu)
    valid: {F > 0: no load case puts a force on this spring; add one that does}
    require: s < s_K if lam >= lambda_0 else lam < lambda_0
    examples:  # with nu = 2 the root is 0.75835, so s_K = 39.51 mm, or 12.64 kN
      - {expect: pass, given: {load_cases: {a: {force: 24 kN}}}}
      - {expect: pass, given: {seating: fixed-free, load_cases: {a: {force: 12.6 kN}}}}
      - {expect: fail, given: {seating: fixed-free, load_cases: {a: {force: 12.7 kN}}}}
      - {expect: incomplete, given: {load_cases: {a: {force: 0 kN}}}}
      - {expect: pass, given: {seating: fixed-free, load_cases: {a: {type: dynamic, force: ~, length: 170 mm, amplitude: 9.4 mm}}}}
      - {expect: fail, given: {seating: fixed-free, load_cases: {a: {type: dynamic, force: ~, deflection: 30 mm, force_amplitude: 3.1 kN}}}}

  - id: transverse-rate
    title: A spring moved sideways keeps a transverse rate
    subject: Stability
    applies_to: helical-spring
    severity: should
    basis: practice
    source: Dungan 2008, eqs 2-36 and 2-37
    note: The rate falls to zero at the deflection that buckles a spring free to sway.
    for_each: case in load_cases
    when: case.lateral_deflection > 0
    let:
      lambda_0: buckling_slenderness(G=G, E=E, nu=seating_factor(seating="fixed-swaying").nu)
    valid:
      seating in ("fixed-fixed", "fixed-swaying"): the transverse rate holds for ends that stay parallel
    require: s < s_K and R_Q > 0 if lam >= lambda_0 else R_Q > 0
    compares_with: case.lateral_deflection
    examples:  # 400 mm long, the root is 0.75835 again, so s_K = 79.02 mm, or 25.29 kN
      - {expect: pass, given: {load_cases: {a: {lateral_deflection: 5 mm}}}}
      - {expect: pass, given: {free_length: 400 mm, load_cases: {a: {force: 25.2 kN, lateral_deflection: 5 mm}}}}
      - {expect: fail, given: {free_length: 400 mm, load_cases: {a: {force: 25.4 kN, lateral_deflection: 5 mm}}}}

  - id: lift-off
    title: The ends stay seated under lateral load
    subject: Stability
    applies_to: helical-spring
    basis: unverified
    source: Recalled from the standard; it is the balance of moments about the edge of the seat, which Popa 2008, eq. 1.13, gives as practice
    for_each: case in load_cases
    when: case.lateral_deflection > 0
    let:
      M_tilt: F_Q * L / 2
      M_seat: F * (D - s_Q) / 2
    valid:
      seating in ("fixed-fixed", "fixed-swaying"): the transverse rate holds for ends that stay parallel
    require: M_tilt <= M_seat
    unit: N*m
    compares_with: case.lateral_deflection
    assumes: &upright a load case that states no lateral travel has none
    examples:  # at 10 kN, R_Q = 199.8 N/mm and L = 168.75 mm, so the ends lift at 22.87 mm
      - {expect: pass, given: {load_cases: {a: {lateral_deflection: 22.8 mm}}}}
      - {expect: fail, given: {load_cases: {a: {lateral_deflection: 22.95 mm}}}}
      - {expect: incomplete, given: {seating: pinned-pinned, load_cases: {a: {lateral_deflection: 5 mm}}}}
      - {expect: not-applicable}

  - id: lateral-stress
    title: Stress at full lateral travel
    subject: Strength
    applies_to: helical-spring
    basis: unverified
    source: Y25 paper, eq. 73, which cites this standard's forerunner DIN 2089-1; McS 2017 for the limits, which it applies to axial stress alone
    note: >-
      A dynamic load is judged by the corrected stress against the top of the fatigue diagram, and any other by
      the uncorrected stress against what is permitted at solid length. No source shows that the standard
      holds this stress against these limits.
    for_each: case in load_cases
    when: s_Q > 0
    let:
      tau: combined_stress(F=F, F_Q=F_Q, s_Q=s_Q, L=L, D=D, d=d)
      tau_k: k * tau
    valid:
      seating in ("fixed-fixed", "fixed-swaying"): the transverse rate holds for ends that stay parallel
    require: tau_k <= tau_kO if load_type == "dynamic" else tau <= tau_zul
    compares_with: case.lateral_deflection
    assumes: *upright
    summary: *overstressed
    examples:  # at 10 kN, 318.31 MPa and 12.643 MPa more per mm: 840.2 MPa at 41.28 mm, 805 / k at 24.02 mm
      - {expect: pass, given: {load_cases: {a: {lateral_deflection: 41.2 mm}}}}
      - {expect: fail, given: {load_cases: {a: {lateral_deflection: 41.4 mm}}}}
      - {expect: pass, given: {load_cases: {a: {type: dynamic, lateral_deflection: 23.9 mm}}}}
      - {expect: fail, given: {load_cases: {a: {type: dynamic, lateral_deflection: 24.1 mm}}}}
      - {expect: incomplete, given: {seating: pinned-pinned, load_cases: {a: {lateral_deflection: 5 mm}}}}
      - {expect: not-applicable}
      - {expect: pass, given: {fatigue: *high, load_cases: {a: {type: dynamic, lateral_deflection: 29.7 mm}}}}
      - {expect: fail, given: {fatigue: *high, load_cases: {a: {type: dynamic, lateral_deflection: 29.9 mm}}}}

  - id: running-load
    title: The loads include the cycle of running
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, text before eq. 1.5 and on figs 1.5 and 1.6, which cites the standard
    note: A suspension spring bounces about its static load, so its fatigue cannot be judged without that cycle.
    let:
      above_rest: greatest_static_force == 0 or greatest_working_force > greatest_static_force
    valid:
      has_dynamic_load: a suspension spring must be judged for fatigue; add the cycle of running as a dynamic load case
      suspends or above_rest: &at_rest no dynamic load reaches beyond the greatest static one; add the cycle of running with that load
    require: above_rest
    out_of_scope: *at_rest
    compares_with: suspension or uic_517_type
    assumes: the spring is not part of a suspension, and its greatest working load does not cycle
    names:
      above_rest: a dynamic load reaches beyond the greatest static one
    examples:
      - {expect: pass, base: cycling}
      - {expect: pass, given: {suspension: primary, load_cases: {b: {type: dynamic, force: 10.1 kN}}}}
      - {expect: incomplete, given: {suspension: primary, load_cases: {b: {type: dynamic, force: 10 kN}}}}
      - {expect: incomplete, given: {suspension: primary, load_cases: {b: {type: limit, force: 13 kN}}}}
      - {expect: pass, given: {suspension: primary, load_cases: {a: {force: 0 kN}, b: {type: dynamic, force: 0 kN}}}}

  - id: few-cycles
    title: A load that is not judged for fatigue is rare
    subject: Fatigue
    applies_to: helical-spring
    basis: unverified
    source: Recalled from the standard, which takes fewer than 10 000 strokes as static
    for_each: case in load_cases
    when: load_type == "limit" or load_type == "static" and given(case.cycles)
    require: type_by_cycles(cycles=case.cycles).type == "static"
    out_of_scope: a load that comes 10 000 times or more is dynamic; make it so, and give its cycle
    compares_with: case.cycles
    assumes: a limit load comes fewer than 10 000 times in the spring's life
    examples:
      - {expect: pass, given: {load_cases: {a: {type: limit, cycles: 9999}}}}
      - {expect: incomplete, given: {load_cases: {a: {type: limit, cycles: 10000}}}}
      - {expect: incomplete, given: {load_cases: {a: {cycles: 10000}}}}
      - {expect: not-applicable}

  - id: fatigue
    title: Stress range within the Goodman diagram
    subject: Fatigue
    applies_to: helical-spring
    basis: secondary
    source: Popa 2008, text on figs 1.5 and 1.6, which cites the standard; McS 2017 for the diagrams
    note: >-
      The lateral travel is taken to come with the greatest force and to be gone at the least. No source shows that,
      or the use of a maker's diagram, so both are provisional. The diagram for a short life serves only while all
      short-lived cases together stay within it.
    for_each: case in load_cases
    when: load_type == "dynamic" or given(fatigue) and not has_dynamic_load
    let:
      tau_1: shear_stress(F=least_force, D=D, d=d)
      tau_2: combined_stress(F=F, F_Q=F_Q, s_Q=s_Q, L=L, D=D, d=d) if s_Q > 0 else shear_stress(F=F, D=D, d=d)
      tau_k1: k * tau_1
      tau_k2: k * tau_2
      tau_kh: tau_k2 - tau_k1
      N: case.cycles if given(case.cycles) else fatigue.cycles
      N_few: >-
        sum(c.cycles for c in load_cases if given(c.cycles) and c.cycles <= N_short
        and (not given(c.type) or c.type == "dynamic")) if given(case.cycles) else N
      life: '"short" if N <= N_short and N_few <= N_short else "long"'
      tau_0: hot_fatigue(life=life, d=d).tau_0
      tau_knee: hot_fatigue(life=life, d=d).tau_knee
      tau_top: hot_upper_stress(d=d).tau
      tau_kO: >-
        diagram_upper_stress(diagram=fatigue.diagram, tau_kU=tau_k1) if given(fatigue.diagram)
        else goodman_upper_stress(tau_kU=tau_k1, tau_0=tau_0, tau_top=tau_top, tau_knee=tau_knee)
      tau_kH: tau_kO - tau_k1
    limits: {N_short: 100000, N_long: 2000000}
    valid:
      load_type == "dynamic": the spec has fatigue data but no cycle; add a dynamic load case
      given(fatigue.diagram) or given(fatigue.surface): there is no fatigue diagram; give the surface and the cycles, or the maker's diagram
      given(fatigue.diagram) or hot_steel and fatigue.surface == "ground-peened": diagrams are tabled only for hot-formed springs of a listed steel, ground and peened; give the maker's diagram
      given(fatigue.diagram) or N <= N_long: no diagram is tabled for so many cycles; give the maker's diagram
      s_Q == 0 or seating in ("fixed-fixed", "fixed-swaying"): the transverse rate holds for ends that stay parallel
    require: tau_kh <= tau_kH
    provisional_when: given(fatigue.diagram) or s_Q > 0
    summary: {fail: lies outside the fatigue diagram}
    examples:  # 41.193 MPa per kN. From 5 kN, the long line permits 655.5 MPa and the short one 757.1 MPa
      - {expect: pass, base: cycling, given: {load_cases: {a: {force: 15.9 kN}}}}
      - {expect: fail, base: cycling, given: {load_cases: {a: {force: 15.93 kN}}}}
      - {expect: pass, base: cycling, given: {fatigue: {cycles: 100000}, load_cases: {a: {force: 18.36 kN}}}}
      - {expect: fail, base: cycling, given: {fatigue: {cycles: 100000}, load_cases: {a: {force: 18.4 kN}}}}
      - {expect: fail, base: cycling, given: {fatigue: {cycles: 100001}, load_cases: {a: {force: 18.36 kN}}}}
      - {expect: pass, base: cycling, given: {load_cases: {a: {force: 19.5 kN, lower_force: 15 kN}}}}
      - {expect: fail, base: cycling, given: {load_cases: {a: {force: 19.6 kN, lower_force: 15 kN}}}}
      - {expect: pass, base: cycling, given: {load_cases: {a: {lateral_deflection: 14.8 mm}}}}
      - {expect: fail, base: cycling, given: {load_cases: {a: {lateral_deflection: 15 mm}}}}
      - {expect: incomplete, base: cycling, given: {fatigue: {cycles: 2000001}}}
      - {expect: incomplete, base: cycling, given: {fatigue: {surface: ground}}}
      - {expect: incomplete, base: cycling, given: {fatigue: ~}}
      - {expect: incomplete, given: {fatigue: {surface: ground-peened, cycles: 2000000}}}
      - {expect: incomplete, base: cycling, given: {seating: fixed-free, load_cases: {a: {lateral_deflection: 1 mm}}}}
      - expect: pass  # this line permits 411.9 MPa, which is the upper stress, from 223.9 MPa or 5.435 kN on
        given:
          fatigue: &own {diagram: [{lower: 0 MPa, upper: 300 MPa}, {lower: 400 MPa, upper: 500 MPa}]}
          load_cases: {a: {type: dynamic, lower_force: 5.45 kN}}
      - {expect: fail, given: {fatigue: *own, load_cases: {a: {type: dynamic, lower_force: 5.42 kN}}}}
      - {expect: not-applicable}
      - {expect: incomplete, given: {load_cases: {a: {type: dynamic}}}}
      - {expect: pass, base: cycling, given: {load_cases: {a: &few {type: ~, force: 11.68 kN, lower_force: ~, force_amplitude: 6.68 kN, cycles: 50000}, b: &other {length: 170 mm, amplitude: 5 mm, cycles: 50000, lateral_deflection: 0 mm}}}}
      - {expect: fail, base: cycling, given: {load_cases: {a: *few, b: {<<: *other, type: dynamic, cycles: 50001}}}}
      - {expect: pass, base: cycling, given: {load_cases: {a: *few, b: {<<: *other, cycles: 2000000}}}}
      - {expect: incomplete, base: cycling, given: {load_cases: {a: {cycles: 2000001}}}}

  - id: diameter-growth
    title: Outer diameter at solid length fits the housing
    subject: Dimensions
    applies_to: helical-spring
    basis: secondary
    source: McS 2017; for open unground ends Caruso, SpringONE; the limit is the drawing's
    clause: "9.11"
    note: No source treats closed unground or open ground ends. They are taken as open unground ones, which grow most.
    let:
      n_u: 0 if ends == "closed-ground" else 1.5
      Delta_D: diameter_growth(s_c=s_c, n=n, n_u=n_u, d=d, D=D)
      D_e: D.max + d.max + Delta_D
    require: D_e <= housing_diameter.min
    compares_with: housing_diameter
    examples:  # m = 35.2 mm, so the growth is 0.596 mm
      - {expect: pass, given: {housing_diameter: 120.6 mm}}
      - {expect: fail, given: {housing_diameter: 120.59 mm}}

  - id: room-to-sway
    title: Lateral travel within the play in the housing
    subject: Dimensions
    applies_to: helical-spring
    severity: should
    basis: practice
    source: McS 2017 for the fit in a housing; the travel is our own addition
    note: >-
      A spring that sways further than its whole play must rub. This is only advice, as a short housing, or one
      that sways with the spring, needs less play.
    for_each: case in load_cases
    when: s_Q > 0
    let: {e_h: housing_diameter.min - D.max - d.max}
    names: {e_h: Play in the housing}
    require: s_Q <= e_h
    compares_with: [housing_diameter, case.lateral_deflection]
    examples:  # the spring is 120 mm across
      - {expect: pass, given: {housing_diameter: 130 mm, load_cases: {a: {lateral_deflection: 10 mm}}}}
      - {expect: fail, given: {housing_diameter: 129.9 mm, load_cases: {a: {lateral_deflection: 10 mm}}}}
      - {expect: not-applicable, given: {housing_diameter: 121 mm, load_cases: {a: {lateral_deflection: 0 mm}}}}

  - id: natural-frequency
    title: Natural frequency of the coils is above the excitation
    subject: Stability
    applies_to: helical-spring
    basis: secondary
    source: McS 2017 for the formula; the excitation is the spec's
    clause: "9.12"
    let:
      rho: default(material.density, spring_steel_moduli(grade=material.grade).rho)
      f_e: natural_frequency(d=d, n=n, D=D, G=G, rho=rho)
    require: f_e > excitation_frequency.max
    compares_with: excitation_frequency
    examples:  # 1.424 * sqrt(80000 / 7.85) = 143.75 Hz
      - {expect: pass, given: {excitation_frequency: 143.5 Hz}}
      - {expect: fail, given: {excitation_frequency: 144 Hz}}

  - id: nest-load-sharing
    title: The springs share the load with none pressed solid
    subject: Travel
    applies_to: spring-nest
    basis: secondary
    source: McS 2017 for the rates and the solid length; Dungan 2008, eqs 2-30 to 2-34 and 2-53, for the sharing
    note: The shares hold for springs that move freely, so not for two that can screw into each other or that overlap.
    for_each: case in load_cases
    let:
      R_all: sum(spring_rate(G=c.material.shear_modulus, d=c.wire_diameter, D=c.mean_diameter, n=c.active_coils) for c in springs)
      F_all: >-
        sum(spring_share(R=spring_rate(G=c.material.shear_modulus, d=c.wire_diameter, D=c.mean_diameter,
        n=c.active_coils), L_0=c.free_length, L=L_s) for c in springs)
      R_nest: R_n
      s_p: pad_deflection(characteristic=series_pad.characteristic, F=F)
    valid:
      same_hand_pairs(springs=springs) == 0: neighbouring springs of the same hand can lock into each other; coil one the other way
      narrowest_gap(springs=springs) > 0: one spring does not fit inside the other
    require: L_s >= L_solid
    summary: {fail: is pressed solid}
    examples:  # the outer spring is solid first, at 124 mm: 320 * 76 + 160 * 56 = 33280 N
      - {expect: pass, given: {load_cases: {a: {force: 33280 N}}}}
      - {expect: fail, given: {load_cases: {a: {force: 33300 N}}}}
      - {expect: incomplete, given: {springs: [*outer, {<<: *inner, hand: right}]}}
      - {expect: incomplete, given: {springs: [*outer, {<<: *inner, mean_diameter: 70 mm}]}}
      - {expect: pass, given: {springs: [*outer, *inner, &third {<<: *inner, id: third, hand: right, wire_diameter: 5 mm, mean_diameter: 25 mm}]}}
      - {expect: incomplete, given: {springs: [*outer, *inner, {<<: *third, hand: left}]}}
      - {expect: pass, given: {load_cases: {a: {type: ~, force: ~, deflection: 66 mm, amplitude: 10 mm}}}}
      - {expect: fail, given: {load_cases: {a: {type: ~, force: ~, length: 134 mm, force_amplitude: 4820 N}}}}

  - id: nest-hands
    title: Neighbouring springs are of opposite hand
    subject: Dimensions
    applies_to: spring-nest
    severity: should
    basis: practice
    source: Popa 2008, text before eq. 1.15
    for_each: spring in springs
    when: enclosed
    names: {c: the other spring}
    require: all(spring.hand != c.hand for c in springs if c.id != spring.id and c.mean_diameter == D_next)
    examples:
      - {expect: pass}
      - {expect: fail, given: {springs: [*outer, {<<: *inner, hand: right}]}}
      - {expect: pass, given: {springs: [*third, *outer, *inner]}}
      - {expect: fail, given: {springs: [*outer, *inner, {<<: *third, hand: left}]}}

  - id: nest-clearance
    title: Radial clearance to the spring around it
    subject: Dimensions
    applies_to: spring-nest
    severity: should
    basis: practice
    source: Popa 2008, text before eq. 1.15; Dungan 2008, eq. 2-55
    note: >-
      The advice is at least 3 to 5 mm. The inner spring is taken to have grown as if solid and the outer not at
      all. Lateral travel costs as much as the two axes bend differently.
    for_each: [spring in springs, case in load_cases]
    when: enclosed
    let:
      d: spring.wire_diameter
      D: spring.mean_diameter
      n: spring.active_coils
      L_0: spring.free_length
      L_c: solid_length(n_t=spring.total_coils, n_e=end_allowance(forming=spring.forming, ends=spring.ends).n_e, d_max=d.max)
      Delta_D: diameter_growth(s_c=s_c, n=n, n_u=0 if spring.ends == "closed-ground" else 1.5, d=d, D=D)
      bore: min(c.mean_diameter - c.wire_diameter for c in springs if c.id != spring.id and c.mean_diameter == D_next)
      j_0: radial_clearance(bore=bore, D=D, d=d, Delta_D=Delta_D)
      s_Qs: s_Q * series_pad.lateral_rate / (series_pad.lateral_rate + R_Qs) if given(series_pad.lateral_rate) else s_Q
      c_Q: sway_mismatch(springs=springs, spring=spring, L=L_s)
      j: j_0 - c_Q * s_Qs if s_Q > 0 else j_0
    limits: {least: 3 mm}
    require: j >= least
    names: {least: [Least clearance, j_min], c: the other spring}
    examples:  # m = 33.6 mm, so the growth is 1.680 mm at D = 50 mm and 1.344 mm at 62.5 mm
      - {expect: pass, given: {springs: [*outer, {<<: *inner, mean_diameter: 62.5 mm}]}}
      - {expect: fail, given: {springs: [*outer, {<<: *inner, mean_diameter: 62.7 mm}]}}
      - {expect: pass, given: {springs: [*outer, {<<: *inner, ends: open-unground, mean_diameter: 62.5 mm}]}}
      - {expect: fail, given: {springs: [*outer, {<<: *inner, ends: open-unground, mean_diameter: 63 mm}]}}
      # At 6.39 kN the inner spring stands free and all but reaches the upper seat, so it loses the whole travel.
      - {expect: pass, given: {load_cases: {a: {force: 6.39 kN, lateral_deflection: 6.1 mm}}}}
      - {expect: fail, given: {load_cases: {a: {force: 6.39 kN, lateral_deflection: 6.2 mm}}}}

  - id: nest-sway-gap
    title: Gap between springs that give the lateral suspension
    subject: Dimensions
    applies_to: spring-nest
    severity: should
    basis: practice
    source: Popa 2008, text after eq. 1.19
    note: The advice is 8 to 12 mm between the unloaded springs. A wider gap does no harm, so 8 mm is the limit.
    when: any(c.lateral_deflection > 0 for c in load_cases)
    limits: {least: 8 mm}
    require: narrowest_gap(springs=springs) >= least
    names: {least: [Least gap, j_min], narrowest_gap: [Narrowest gap between two springs, j]}
    examples:  # the outer spring's bore is 80 mm
      - {expect: pass, given: {springs: [*outer, {<<: *inner, mean_diameter: 54 mm}], load_cases: &sway {a: {lateral_deflection: 5 mm}}}}
      - {expect: fail, given: {springs: [*outer, {<<: *inner, mean_diameter: 54.2 mm}], load_cases: *sway}}
      - {expect: not-applicable}

  - id: nest-stress-balance
    title: The springs are stressed alike under the greatest working load
    subject: Strength
    applies_to: spring-nest
    severity: should
    basis: practice
    source: Popa 2008, section 1.2.4; Dungan 2008, section 2.4.3; the limit is the spec's
    note: Both sources ask for equal stresses, and neither gives a tolerance.
    let:
      F: greatest_working_force
      tau_ki: nest_stresses(springs=springs, L=L_s)
      imbalance: 1 - min(tau_ki) / max(tau_ki)
    valid: {F > 0: the nest has no load}
    require: imbalance <= permissible_imbalance
    unit: "%"
    compares_with: permissible_imbalance
    examples:  # 12.8 and 3.2 kN at the same index, with the inner wire half as thick, stress both alike
      - {expect: pass, given: {permissible_imbalance: 0.1 %}}
      # At 20.8 kN they carry 16 and 4.8 kN, and the outer stress is a sixth lower.
      - {expect: pass, given: {permissible_imbalance: 16.7 %, load_cases: {a: {force: 20.8 kN}}}}
      - {expect: fail, given: {permissible_imbalance: 16.6 %, load_cases: {a: {force: 20.8 kN}}}}
      - {expect: incomplete}

  - id: nest-rate
    title: Axial rate of the nest against the drawing
    subject: Rates
    applies_to: spring-nest
    basis: secondary
    source: McS 2017 for each spring; Dungan 2008, eqs 2-30 and 2-34; the limits are the drawing's
    for_each: case in load_cases
    when: given(case.axial_rate) or load_type == "static"
    require: case.axial_rate.min <= R_n <= case.axial_rate.max
    compares_with: case.axial_rate
    examples:  # the inner spring engages at 6.4 kN
      - {expect: pass, given: {load_cases: {a: {axial_rate: 479 .. 481 N/mm}}}}
      - {expect: fail, given: {load_cases: {a: {axial_rate: 479 .. 481 N/mm, force: 6.3 kN}}}}
      - {expect: fail, given: {load_cases: {a: {axial_rate: 319 .. 321 N/mm}}}}
      - {expect: pass, given: {series_pad: {axial_rate: 960 N/mm}, load_cases: {a: {axial_rate: 319 .. 321 N/mm}}}}
      - {expect: incomplete}
      - {expect: pass, given: {series_pad: &pad {characteristic: [{deflection: 0 mm, force: 0 kN}, {deflection: 20 mm, force: 9.6 kN}, {deflection: 30 mm, force: 19.2 kN}]}, load_cases: {a: {axial_rate: 319 .. 321 N/mm}}}}
      - {expect: fail, given: {series_pad: *pad, load_cases: {a: {axial_rate: 319 .. 321 N/mm, force: 9.5 kN}}}}
      - {expect: incomplete, given: {series_pad: *pad, load_cases: {a: {axial_rate: 319 .. 321 N/mm, force: 19.3 kN}}}}

  - id: nest-lateral-rate
    title: Lateral rate of the nest against the drawing
    subject: Rates
    applies_to: spring-nest
    basis: unverified
    source: Y25 paper, eqs 1 to 4, for each spring; Dungan 2008, eq. 2-48; the limits are the drawing's
    note: No source shows that the standard prescribes this method, or treats nests.
    replaced_by: case.lateral_rate
    for_each: case in load_cases
    when: given(case.lateral_rate) or s_Q > 0
    require: case.lateral_rate.min <= R_Qn <= case.lateral_rate.max
    compares_with: case.lateral_rate
    examples:  # by Haringx, 200.0 N/mm for the outer spring and 23.6 N/mm for the inner
      - {expect: pass, given: {load_cases: {a: {lateral_rate: 223 .. 224 N/mm}}}}
      - {expect: fail, given: {load_cases: {a: {lateral_rate: 200 .. 223 N/mm}}}}
      - {expect: fail, given: {series_pad: {lateral_rate: 5 kN/mm}, load_cases: {a: {lateral_rate: 223 .. 224 N/mm}}}}
      - {expect: not-applicable}

not_covered:
  - {id: other-diagrams, subject: Goodman diagrams for unpeened or unground bar and for cold-formed wire, why: No source was found; the spec must give its own}
  - {id: load-spectrum, subject: Damage summed over a load spectrum, why: Each dynamic case is judged alone}
  - {id: reversed-sway, subject: Sway to both sides in each cycle, why: "The fatigue check counts the lateral travel once, at the upper stress"}
  - {id: sway-in-housing, subject: Lateral travel within a housing, why: "Only the growth in diameter decides, as the length of the housing is not known. The travel is checked as advice"}
  - {id: lateral-rate, subject: The drawing's lateral rate of a single spring, why: It is checked under EN 13298}
  - {id: surge-stress, subject: Stress raised by surge, why: The natural frequency is only kept above the excitation}
  - {id: relaxation, subject: Relaxation and working temperature, why: The relaxation data are graphs for which no source was found}
  - {id: other-ends, subject: Hot-formed springs with closed unground ends and cold-formed ones with open unground ends, why: No source gives their solid length}
  - {id: cold-end-coils, subject: End coils of cold-formed springs, why: No source was found}
  - {id: impact, subject: Impact loading, why: No source shows it in the standard; it is checked under Spring dynamics}
