<?xml version="1.0" encoding="UTF-8"?>
<PluginDescriptor>
  <JavaPlugin>
    <interfaceClass>org.bimserver.plugins.services.ServicePlugin</interfaceClass>
    <implementationClass>io.ifcegress.plugin.internal.EgressService</implementationClass>
    <name>ifc-egress</name>
    <description>Egress times, door widths and individual fire risk for each new revision.</description>
  </JavaPlugin>
</PluginDescriptor>
