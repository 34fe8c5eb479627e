# The titles of the numbered equations, and the regions of a reflector.
equations:
  bulletin: OET Bulletin 65, equation {{ number }}
  eirp: Time-averaged EIRP
  eirp_of_field: EIRP from a measured field strength
  erp: ERP from EIRP
  density: Far-field power density
  density_of_eirp: Power density from EIRP
  field: Electric field, with P in W and R in m
  field_of_eirp: Electric field, with EIRP in W and R in m
  peak_field: Field for nerve stimulation, with R in m
  plane_wave_s: Plane-wave power density, in W/m²
  plane_wave_h: Plane-wave magnetic field
  least_distance: Distance at which the limit is met
  highest_gain: Highest gain
  highest_shared_gain: Highest gain beside other transmitters
  heating_share: Share of a heating limit on {{ field }}
  stimulation_share: Share of a nerve-stimulation limit on {{ field }}
  in_the_pulse: "{{ quantity }} in the pulse"
  pulse_limit: Limit on {{ quantity }} in the pulse
  near_extent: Extent of the near field
  far_start: Start of the far field
  near_density: Near-field maximum
  transition: Transition region
  surface: At the surface of the reflector
  ground: Between reflector and ground, as earth-station filings take it
  measured: Measured {{ quantity }}, scaled
  to_maximum: Scaling from the measured power to the maximum
  drift: Scaling for a negative drift
  sar_share: Share of the SAR limit
  threshold_share: Share of an exemption threshold
regions:
  far_field: Far field
  transition: Transition region
  near_field: Near field
  surface: Reflector surface
  ground: Reflector to ground
  feed: Feed to reflector
  from: from {{ start }} m
  between: "{{ start }} to {{ end }} m"
  up_to: up to {{ end }} m
  in_a_list:
    far_field: far field
    transition: transition region
    near_field: near field
    surface: reflector surface
    ground: reflector to ground
    feed: feed to reflector
