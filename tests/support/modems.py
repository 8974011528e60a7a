"""Two Hayes modems on ptys, and the phone line between them."""

import os
import select
import threading
import time
import tty

NUMBER, BUSY_NUMBER, VOICE_NUMBER = "5550123", "5550100", "5550199"
GUARD = 1.0  # seconds of silence before +++
BITS_A_BYTE = 10


class Modem:
    def __init__(self):
        self.port, self.far_side = os.openpty()
        tty.setraw(self.far_side)
        os.set_blocking(self.port, False)
        self.path = os.ttyname(self.far_side)
        self.typed, self.commands = b"", []
        self.echoes, self.is_online = True, False
        self.heard_at = self.free_at = 0.0
        self.sent = 0  # bytes that it has put on the line

    def say(self, words):
        os.write(self.port, f"\r\n{words}\r\n".encode())


class PhoneLine:
    """Carries `rate` bits a second each way, with no compression.

    The clock runs `speed` times too fast, since tests count bytes for their line time.
    """

    def __init__(self, rate=33600, speed=10):
        self.rate, self.speed = rate, speed
        self.caller, self.answerer = Modem(), Modem()
        self.is_ringing = self.is_up = self.must_stop = False
        self.cut_at = None  # the carrier drops when the answerer has sent this many bytes
        self.damage_at = []  # the byte is changed when the answerer has sent this many
        self.thread = threading.Thread(target=self.run)

    def __enter__(self):
        self.thread.start()
        return self

    def __exit__(self, *_):
        self.must_stop = True
        self.thread.join()
        for modem in (self.caller, self.answerer):
            os.close(modem.port)
            os.close(modem.far_side)

    @property
    def carried(self):
        return self.caller.sent + self.answerer.sent

    def seconds(self, count):
        return count * BITS_A_BYTE / self.rate

    def other(self, modem):
        return self.answerer if modem is self.caller else self.caller

    def run(self):
        while not self.must_stop:
            modems = [self.caller, self.answerer]
            free = {modem.port: modem for modem in modems if modem.free_at <= time.monotonic()}
            for port in select.select(list(free), [], [], 0.05 if len(free) == 2 else 0.002)[0]:
                modem = free[port]
                data = os.read(port, 128)
                (self.carry if modem.is_online else self.take_commands)(modem, data)
                modem.heard_at = time.monotonic()

    def carry(self, modem, data):
        if data == b"+++" and time.monotonic() - modem.heard_at >= GUARD:
            modem.is_online = False
            return modem.say("OK")
        modem.sent += len(data)
        modem.free_at = time.monotonic() + self.seconds(len(data)) / self.speed
        if modem is self.answerer and self.damage_at and modem.sent >= self.damage_at[0]:
            self.damage_at.pop(0)
            data = bytes([data[0] ^ 4]) + data[1:]
        if self.other(modem).is_online:
            os.write(self.other(modem).port, data)
        if self.cut_at and self.answerer.sent >= self.cut_at:
            self.cut_at = None
            self.drop(self.caller, self.answerer)

    def drop(self, *told):
        for modem in told if self.is_up else ():
            modem.say("NO CARRIER")
        self.is_up = self.caller.is_online = self.answerer.is_online = False

    def take_commands(self, modem, data):
        if modem.echoes:
            os.write(modem.port, data)
        *lines, modem.typed = (modem.typed + data).split(b"\r")
        for line in lines:
            if b"AT" in line:
                modem.commands.append(line[line.index(b"AT") + 2 :].decode("latin-1"))
                self.obey(modem, modem.commands[-1])

    def obey(self, modem, command):
        if command == f"DT{NUMBER}":
            self.is_ringing = True
            self.answerer.say("RING")
        elif command.startswith("D"):
            faults = {BUSY_NUMBER: "BUSY", VOICE_NUMBER: "NO CARRIER"}
            modem.say(faults.get(command[2:], "NO DIALTONE"))
        elif command == "A" and self.is_ringing:
            self.is_ringing, self.is_up = False, True
            for each in (self.caller, self.answerer):
                each.say(f"CONNECT {self.rate}/ARQ")
                each.is_online = True
        elif command == "H0":
            self.drop(self.other(modem))
            modem.say("OK")
        else:
            modem.echoes &= "E0" not in command
            modem.say("OK" if command.startswith(("E0", "&K", "X")) else "ERROR")
