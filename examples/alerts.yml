# Prometheus alerts for `panelwire serve`. List this file under `rule_files`.
groups:
  - name: panelwire
    rules:
      - alert: DisplayDown
        expr: panelwire_display_up == 0 unless panelwire_display_standby_assumed == 1
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.name }} does not answer"
      - alert: DisplayHot
        # Take the limit from your display's manual.
        expr: panelwire_display_temperature_celsius > 60
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.name }} is at {{ $value }} °C"
      - alert: DisplayWithoutSignal
        expr: panelwire_display_signal_present == 0 and panelwire_display_power_on == 1
        for: 5m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.name }} is on, but has no signal"
