return [ "options", "estimate", "jobs" ];
