# The virtual rig at work, for someone with no board.

DEMO := $(BUILD)/demo

demo: all | setup-demo
	$(Q)tools/demo_inputs.sh $(DEMO)
	$(BUILD)/bin/scanrig-sim --vga $(DEMO)/screen.png -- scanrig show $(DEMO)/picture.bmp
	$(BUILD)/bin/scanrig-sim --camera $(DEMO)/camera.s16 -- scanrig capture $(DEMO)/frame.png
	@printf '\n%s\n  %s\n%s\n  %s\n' \
	    'The BMP, as the virtual monitor got it from the VGA pins:' $(DEMO)/screen.png \
	    'A field of the PAL signal, as the rig captured it:' $(DEMO)/frame.png
