_LSAC.ReadLayers( ".gi" );
