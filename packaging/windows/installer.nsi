; Installs Tanim for one user, without an administrator.
; build.sh defines VERSION, STAGE and OUTPUT.
Target amd64-unicode
SetCompressor /SOLID lzma
RequestExecutionLevel user
ManifestDPIAware true

!define CLASSES "Software\Classes"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Tanim"

Name "Tanim"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Tanim"
InstallDirRegKey HKCU "${UNINSTALL}" "InstallLocation"
BrandingText "Tanim ${VERSION}"

!include MUI2.nsh
!define MUI_ICON "${STAGE}/tanim.ico"
!define MUI_UNICON "${STAGE}/tanim.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\tanim.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE "English"

!macro RefreshFileTypes
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

Section
  SetOutPath "$INSTDIR"
  File "${STAGE}/Tanim/tanim.exe" "${STAGE}/Tanim/tanim-cli.exe"
  SetOutPath "$INSTDIR\Tanim manual"
  File /r /x *.exe "${STAGE}/Tanim/*"
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Tanim.lnk" "$INSTDIR\tanim.exe"

  WriteRegStr HKCU "${CLASSES}\.tanim" "" "Tanim.Farm"
  WriteRegStr HKCU "${CLASSES}\Tanim.Farm" "" "Tanim farm"
  WriteRegStr HKCU "${CLASSES}\Tanim.Farm\DefaultIcon" "" "$INSTDIR\tanim.exe,0"
  WriteRegStr HKCU "${CLASSES}\Tanim.Farm\shell\open\command" "" '"$INSTDIR\tanim.exe" "%1"'
  !insertmacro RefreshFileTypes

  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "Tanim"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\tanim.exe,0"
  WriteRegStr HKCU "${UNINSTALL}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL}" "NoModify" 1
  WriteRegDWORD HKCU "${UNINSTALL}" "NoRepair" 1
SectionEnd

; Only what was installed is removed, since the folder may hold the user's farms.
Section "Uninstall"
  Delete "$INSTDIR\tanim.exe"
  Delete "$INSTDIR\tanim-cli.exe"
  Delete "$INSTDIR\uninstall.exe"
  RMDir /r "$INSTDIR\Tanim manual"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Tanim.lnk"
  DeleteRegKey HKCU "${CLASSES}\.tanim"
  DeleteRegKey HKCU "${CLASSES}\Tanim.Farm"
  DeleteRegKey HKCU "${UNINSTALL}"
  !insertmacro RefreshFileTypes
SectionEnd
