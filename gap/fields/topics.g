return [ "codec" ];
