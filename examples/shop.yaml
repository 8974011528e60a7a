# A coffee shop's sign. Try: scanrig sign preview examples/shop.yaml shop.gif
version: 1
glyphs: glyphs.yaml

defaults:
  hold: 1.5

messages:
  - text: "สวัสดี"
    colour: yellow
    enter: curtain
    exit: dissolve

  - text:
      - picture: sun.gif
      - " กาแฟสด "
      - { text: "45 บาท", colour: green }
    hold: 0

  - text: "ยินดีต้อนรับทุกท่าน Welcome ♥"
    wrap: true
    colour: cyan
    enter: scroll-up
    exit: scroll-up

  - text:
      - { clock: "%H:%M:%S\n", colour: orange }
      - { clock: "%d/%m/%y", digits: thai, era: buddhist }
    enter: wipe
    exit: fade
    hold: 3

  - text: "Open ~"
    height: 16
    colour: red
    enter: blink
    exit: scroll-right
