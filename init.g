if IsKernelExtensionAvailable( "lsac" ) then
  LoadKernelExtension( "lsac" );
fi;

ReadPackage( "lsac", "gap/internal.g" );
ReadPackage( "lsac", "gap/layers.g" );
_LSAC.ReadLayers( ".gd" );
