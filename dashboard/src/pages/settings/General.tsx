import { useMutation } from "@/api/mutation";
import { SettingsGeneralDocument, SettingsUpdateCommunityDocument, type SettingsGeneralQuery } from "@/api/operations";
import { useQuery } from "@/api/query";
import { useSession } from "@/app/session";
import { common } from "@/i18n/common";
import { Button } from "@/ui/Button";
import { useDraft } from "@/ui/draft";
import { Form, optionsOf, SelectField } from "@/ui/Form";
import { Card } from "@/ui/Page";
import { Loaded } from "@/ui/States";
import { Default } from "./parts";
import { riskOf, StaffChannel } from "./StaffChannel";
import { general } from "./texts/community";
import { t } from "./texts/shared";

const languages = { FR: "Français", EN: "English" };
const defaultZone = "Europe/Paris";

export function General() {
  const query = useQuery(SettingsGeneralDocument, {});
  return (
    <Card title={general.title}>
      <Loaded query={query}>{(data) => <GeneralForm {...data} />}</Loaded>
    </Card>
  );
}

function GeneralForm({ community, channels }: SettingsGeneralQuery) {
  const { isAdmin } = useSession();
  const save = useMutation(SettingsUpdateCommunityDocument);
  const [draft, bind, edits] = useDraft({
    ...community,
    logChannelID: community.logChannelID ?? "",
    alertChannelID: community.alertChannelID ?? "",
  });
  const { locale, timeZone, logChannelID, alertChannelID } = draft;
  const input = {
    ...edits.only({ locale, timeZone }),
    ...(edits.has("logChannelID") && (logChannelID ? { logChannelID } : { clearLogChannel: true })),
    ...(edits.has("alertChannelID") && (alertChannelID ? { alertChannelID } : { clearAlertChannel: true })),
  };
  const zones = [...new Set([community.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();

  const picked = Object.values(edits.only({ logChannelID, alertChannelID }));
  const risky = channels.some((one) => picked.includes(one.channelID) && one.allowedAsLog && riskOf(one));

  return (
    <Form attempt={save} onSubmit={async () => (await save.run({ input }, t.saved)) && edits.sent()}>
      <fieldset class="grid settings-fields wide" disabled={!isAdmin}>
        <SelectField
          label={general.locale}
          options={optionsOf(languages)}
          {...bind("locale")}
          hint={
            <>
              {general.localeHint}{" "}
              <Default
                of={general.locale}
                text={languages.FR}
                changed={locale !== "FR"}
                restore={() => bind("locale").onChange("FR")}
              />
            </>
          }
        />
        <SelectField
          label={general.timeZone}
          options={zones.map((zone) => ({ value: zone, label: zone.replaceAll("_", " ") }))}
          {...bind("timeZone")}
          hint={
            <>
              {general.timeZoneHint}{" "}
              <Default
                of={general.timeZone}
                text={defaultZone}
                changed={timeZone !== defaultZone}
                restore={() => bind("timeZone").onChange(defaultZone)}
              />
            </>
          }
        />
        <StaffChannel
          label={general.log}
          hint={general.logHint}
          none={general.noLog}
          channels={channels}
          {...bind("logChannelID")}
        />
        <StaffChannel
          label={general.alert}
          hint={general.alertHint}
          none={general.noAlert}
          channels={channels}
          {...bind("alertChannelID")}
        />
      </fieldset>
      {isAdmin && (
        <div class="row end">
          <Button type="submit" variant={risky ? "danger" : "primary"} busy={save.busy}>
            {risky ? general.saveAnyway : common.save}
          </Button>
        </div>
      )}
    </Form>
  );
}
