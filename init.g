if not LoadKernelExtension( "lsac" ) then
  ErrorNoReturn( "lsac: cannot load the kernel extension" );
fi;

ReadPackage( "lsac", "gap/internal.g" );
ReadPackage( "lsac", "gap/layers.g" );
_LSAC.ReadLayers( ".gd" );
