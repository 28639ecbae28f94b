title:
  en: Area moments of inertia
  ar: عزوم العطالة
  tr: Atalet momentleri
  fa: ممان اینرسی سطح
problems:
  - family: parallel-axis
    layouts: [standard-shape]
  - family: parallel-axis
    layouts: [between-axes, from-polar]
  - family: composite-section
    layouts: [tee, i-section, channel, box]
    points: 20
  - family: composite-section
    layouts: [plate-with-holes, plate-with-cutouts, plate-with-additions]
    points: 28
  - family: radius-of-gyration
    layouts: [moment-from-radius, area-from-radius, shifted-axis]
    points: 12
  - family: principal-axes
    layouts: [angle, zed]
    points: 20
