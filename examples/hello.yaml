# The least that a playlist needs.
version: 1
messages:
  - "Hello"
  - "สวัสดีครับ ยินดีต้อนรับ"
  - clock: "%H:%M"
