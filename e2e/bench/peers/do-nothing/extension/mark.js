performance.mark("ready to share");
