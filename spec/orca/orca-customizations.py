# Orca runs this as it starts.
from orca import debug, settings, speechdispatcherfactory

# The log is read while it is being written.
debug.debugFile.reconfigure(line_buffering=True)

# Leaves only what the page causes Orca to say.
settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enableBraille = False
settings.enableSound = False

# Orca logs what it starts to say, but not that it breaks off.
server = speechdispatcherfactory.SpeechServer
stop = server.stop


def log_and_stop(self):
    debug.println(debug.LEVEL_INFO, "SPEECH STOPPED", True)
    stop(self)


server.stop = log_and_stop
