"""Prints seeded random frames as canmatrix decodes them: FILE MESSAGE HEX SIGNAL=VALUE..."""
import logging
import random
import sys

logging.disable(logging.CRITICAL)
import canmatrix.formats

random.seed(7)
for path in sys.argv[1:]:
    for frame in canmatrix.formats.loadp_flat(path).frames:
        # Once a message has an SG_MUL_VAL_, canmatrix forgets the multiplexer of its plain "m" signals.
        for signal in frame.signals:
            if frame.is_complex_multiplexed and signal.mux_val is not None and signal.muxer_for_signal is None:
                signal.muxer_for_signal = frame.get_multiplexer.name
        for _ in range(1500 if frame.is_multiplexed else 25):
            data = random.randbytes(frame.size)
            values = [f"{name}={signal.phys_value}" for name, signal in frame.decode(data).items()]
            print(path, frame.name, data.hex(), *values, sep="\t")
