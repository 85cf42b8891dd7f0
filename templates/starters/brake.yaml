# The friction brakes of one vehicle or train, in one state of load. The values are illustrative: replace each.
kind: brake
id: my-brake
title: Disc brake of a 160 km/h coach
standards: [practice-brakes, uic-541-3, uic-544-1, tsi-loc-pas-brakes]
# For the TSI's demands on heat, holding and parking, add tsi-loc-pas-brake-duties. A wagon takes tsi-wag-brakes.

formation: single-vehicle         # or train, for a fixed formation
max_speed: 160 km/h
mass: 52 t
rotating_mass_factor: 0.05        # equivalent mass of the rotating parts, as a share; or rotating_mass: 2600 kg
axles: 4                          # where they differ in load or brake, add axle_groups
braked_axles: 4
wheel_diameter: 860 .. 920 mm     # worn .. new; both are checked
running_resistance: {constant: 700 N, linear: 4 N/(km/h), quadratic: 0.09 N/(km/h)²}
ambient_temperature: 35 °C
signalling_distance: 1000 m

# A tread brake is described by `tread` and `block`, a magnetic one by `track_brake`.
# With more than one brake, each stop and descent lists those that act: `brakes: [disc, track]`.
disc:
  actuation:
    cylinders: 12
    cylinder_diameter: 203 mm     # or piston_area
    pressure: 3.8 bar
    return_force: 630 N
    rigging_ratio: 2.7            # the forces on both pads together, over the piston force;
                                  # or lever_stages to one pad, with blocks_per_cylinder
    efficiency: 0.95
    delay: 0.3 s                  # from the command until the force begins
    build_up_time: 3 s            # from then until it is full
  per_axle: 3
  outer_diameter: 640 mm
  inner_diameter: 350 mm
  friction_radius: 247 mm
  friction_area: 0.22 m²          # one face
  wall_thickness: 22 mm           # one cheek of a ventilated disc, or half a solid one
  heat_transfer: 200 W/(m²·K)     # all cooling, per unit of swept area; none is assumed without it
  material: {density: 7200 kg/m³, specific_heat: 540 J/(kg·K), conductivity: 48 W/(m·K)}
pad:
  friction: 0.35                  # or friction_by_speed: [{speed: 0 km/h, friction: 0.38}, …]
  max_temperature: 375 °C         # from the pad's maker
  material: {density: 1900 kg/m³, specific_heat: 1360 J/(kg·K), conductivity: 0.6 W/(m·K)}

# One stop must begin at max_speed, and uic-544-1 also rates those from 120 and 140 km/h.
# Where a test gave one, add measured_distance to the stop, and calculation_tolerance above.
stops:
  from-120: {speed: 120 km/h, falling_gradient: 0 ‰, braked_weight_percentage: 145 %}
  from-140: {speed: 140 km/h, falling_gradient: 0 ‰, braked_weight_percentage: 145 %}
  emergency:
    speed: 160 km/h
    falling_gradient: 0 ‰
    braked_weight_percentage: 145 %   # to be marked on the vehicle; every rated stop must reach it
    repeats: 2
    interval: 150 s               # from standstill until the brake is applied again
  downhill: {speed: 140 km/h, falling_gradient: 12 ‰}

# Drag braking: a speed held down a gradient.
descents:
  long-descent: {speed: 80 km/h, falling_gradient: 21 ‰, length: 46 km}
