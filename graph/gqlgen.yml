schema: [schema/*.graphql]
exec:
  layout: follow-schema
  dir: generated
  package: generated
skip_mod_tidy: true
skip_validation: true
omit_complexity: true
omit_gqlgen_version_in_file_notice: true
go_initialisms: {initialisms: [XP]}
autobind: [ruche/graph/model, ruche/ent]

models:
  ID: {model: ruche/ent/core.ID}
  Int: {model: github.com/99designs/gqlgen/graphql.Int}
  Snowflake: {model: ruche/ent/core.Snowflake}
  Cursor: {model: ruche/server/page.Cursor}
  JSONObject: {model: github.com/99designs/gqlgen/graphql.Map}
  Time: {model: ruche/graph/model.Time}
  Upload: {model: ruche/graph/model.Upload}
  Node: {model: ruche/ent/core.Node}
  PageInfo: {model: ruche/server/page.Info}
  Rank: {model: ruche/ent/core.Rank}
  ChangeKind: {model: ruche/server/live.Kind}
  CommandAudience: {model: ruche/server/control.Audience}
  TranslationsInput: {model: ruche/server/fault.Text}
  ResourceRights: {model: ruche/server/library.Rights}
  FileLimits: {model: ruche/server/library.FileLimits}
  ResourceConnection: {model: ruche/server/library.Results}
  ResourceEdge: {model: ruche/server/library.Result}
  ResourceCounts: {model: ruche/server/library.Counts}
  CategoryCount: {model: ruche/server/library.CategoryCount}
  TagCount: {model: ruche/server/library.TagCount}
  TextPart: {model: ruche/server/search.Part}
  MissedSearch: {model: ruche/server/search.Missed}
  NextStep: {model: ruche/server/sanctions.NextStep}
  ShownStepInput: {model: ruche/server/sanctions.Shown}
  HearingPowers: {model: ruche/server/sanctions.HearingPowers}
  MessageEdit: {model: ruche/ent/core.MessageEdit}
  Locale: {model: ruche/ent/core.Locale}
  Notice: {model: ruche/ent/core.Notice}
  NoticeKind: {model: ruche/ent/core.NoticeKind}
  RoleChange: {model: ruche/ent/core.RoleChange}
  Viewer: {model: ruche/server/auth.Viewer}
  SettingKey: {model: ruche/server/settings.Key}
  Setting: {model: ruche/server/settings.Setting}
  RegisterCommunityInput: {model: ruche/server/community.Guild}
  UpdateCommunityInput: {model: ruche/server/community.Changes}
  RoleInput: {model: ruche/server/community.DiscordRole}
  SyncMemberInput: {model: ruche/server/community.DiscordMember}
  SyncMembersInput: {model: ruche/server/community.MemberPage}
  CreateCategoryInput: {model: ruche/server/library.NewCategory}
  UpdateCategoryInput: {model: ruche/server/library.CategoryChanges}
  ResourceOrder: {model: ruche/server/library.Order}
  ResourceFilter: {model: ruche/server/library.Filter}
  ShareResourceInput: {model: ruche/server/library.Draft}
  UpdateResourceInput: {model: ruche/server/library.Changes}
  Forum: {model: ruche/server/library.Forum}
  ForumTagInput: {model: ruche/server/library.ForumTag}
  Screening: {model: ruche/server/blacklist.Screening}
  AddBlacklistEntryInput: {model: ruche/server/blacklist.NewEntry}
  EventFilter: {model: ruche/server/history.Filter}
  FailureKind: {model: ruche/server/outbox.FailureKind}
  FailureInput: {model: ruche/server/outbox.Failure}
  ResourceStatus: {model: ruche/ent/resource.Status}
  VoteValue: {model: ruche/ent/vote.Choice}
  BlacklistKind: {model: ruche/ent/blacklistentry.Kind}
  EventKind: {model: ruche/ent/event.Kind}
  XPReason: {model: ruche/ent/ledgerentry.Reason}
  ActionKind: {model: ruche/ent/action.Kind}
  ActionState: {model: ruche/ent/action.State}
  Priority: {model: ruche/ent/core.Priority}
  Verdict: {model: ruche/ent/core.Verdict}
  CaseKind: {model: ruche/ent/moderationcase.Kind}
  CheatPattern: {model: ruche/ent/core.CheatPattern}
  ReportedMessage: {model: ruche/ent/core.ReportedMessage}
  CaseTally: {model: ruche/server/moderation.Tally}
  MemberRecord: {model: ruche/server/moderation.Record}
  ReportResourceInput: {model: ruche/server/moderation.ResourceReport}
  ReportMessageInput: {model: ruche/server/moderation.MessageReport}
  DecideCaseInput: {model: ruche/server/moderation.Decision}
  CreateReportCategoryInput: {model: ruche/server/moderation.NewCategory}
  UpdateReportCategoryInput: {model: ruche/server/moderation.CategoryChanges}
  Measure: {model: ruche/ent/core.Measure}
  QuestPeriod: {model: ruche/ent/core.Period}
  RewardKind: {model: ruche/ent/core.RewardKind}
  Reward: {model: ruche/ent/core.Reward}
  Earnings: {model: ruche/ent/core.Earnings}
  SuggestionStatus: {model: ruche/ent/suggestion.Status}
  EarnedBadge: {model: ruche/server/rewards.EarnedBadge}
  CreateGoalInput: {model: ruche/server/rewards.NewGoal}
  UpdateGoalInput: {model: ruche/server/rewards.GoalChanges}
  Season: {model: ruche/server/rewards.Season}
  Standing: {model: ruche/server/rewards.Row}
  Preferences: {model: ruche/server/rewards.Preferences}
  PreferencesInput: {model: ruche/server/rewards.PreferenceChanges}
  BotRolePlan: {model: ruche/server/community.BotRolePlan}
  SanctionKind: {model: ruche/ent/core.SanctionKind}
  SanctionState: {model: ruche/ent/sanction.State}
  LiftCause: {model: ruche/ent/sanction.LiftCause}
  Delivery: {model: ruche/ent/sanction.Notice}
  AppealStatus: {model: ruche/ent/appeal.Status}
  SanctionFilter: {model: ruche/server/sanctions.Filter}
  SanctionMemberInput: {model: ruche/server/sanctions.Order}
  ResetWarningsInput: {model: ruche/server/sanctions.Reset}
  LadderStep: {model: ruche/ent/core.Step}
  LadderStepInput: {model: ruche/ent/core.Step}
  CreateLadderInput: {model: ruche/server/sanctions.NewLadder}
  UpdateLadderInput: {model: ruche/server/sanctions.LadderChanges}
  StepCount: {model: ruche/server/sanctions.StepCount}
  DayCount: {model: ruche/server/series.Day}
  SanctionFigures: {model: ruche/server/sanctions.Figures}
  DiscordPower: {model: ruche/ent/core.DiscordPower}
  Restraints: {model: ruche/server/sanctions.Restraints}
  SavedOverwrite: {model: ruche/ent/core.Overwrite}
  SavedOverwriteInput: {model: ruche/ent/core.Overwrite}
  Confinement: {model: ruche/server/sanctions.Confinement}
  Stats: {model: ruche/server/live.Stats}
  Figure: {model: ruche/server/figures.Figure}
  Trend: {model: ruche/server/figures.Trend}
  BotAction: {model: ruche/server/control.Action}
  BotState: {model: ruche/ent/core.BotState}
  BotStatus: {model: ruche/server/control.Status}
  BotOrder: {model: ruche/server/control.Order}
  BotReportInput: {model: ruche/ent/core.BotReport}
  ChannelKind: {model: ruche/ent/channel.Kind}
  ChannelInput: {model: ruche/server/community.DiscordChannel}
  Account: {model: ruche/server/access.Account}
  Membership: {model: ruche/server/access.Membership}
  LoginLink: {model: ruche/server/access.Link}
  TokenScope: {model: ruche/ent/token.Scope}
  NewToken: {model: ruche/server/access.NewToken}
  Article: {model: ruche/ent/core.Article}
  ArticleInput: {model: ruche/ent/core.Article}
  District: {model: ruche/ent/space.District}
  SpacePurpose: {model: ruche/ent/space.Purpose}
  Access: {model: ruche/ent/guest.Access}
  SpacePermissions: {model: ruche/server/village.Permissions}
  MemberAccess: {model: ruche/server/village.MemberAccess}
  PlannedSpace: {model: ruche/server/village.Planned}
  AdoptionInput: {model: ruche/server/village.Adoption}
  CreateSpaceInput: {model: ruche/server/village.NewSpace}
  UpdateSpaceInput: {model: ruche/server/village.SpaceChanges}
  Conduct: {model: ruche/server/village.Conduct}
  MessageInput: {model: ruche/server/village.Message}
  MessageRemoval: {model: ruche/ent/core.MessageRemoval}
  Council: {model: ruche/server/village.Council}
  Seat: {model: ruche/server/village.Seat}
  SeatInput: {model: ruche/server/village.NewSeat}
  MotionStatus: {model: ruche/ent/motion.Status}
  Ballot: {model: ruche/ent/core.Ballot}
  Ground: {model: ruche/ent/hearing.Ground}
  HearingStage: {model: ruche/ent/hearing.Stage}
  HearingStepKind: {model: ruche/ent/core.HearingStepKind}
  HearingStep: {model: ruche/ent/core.HearingStep}
  Ruling: {model: ruche/ent/core.Ruling}
  VillageRecord: {model: ruche/server/sanctions.Record}
  SummonInput: {model: ruche/server/sanctions.Summons}
  RulingInput: {model: ruche/server/sanctions.Decision}
  ErasureDelay: {model: ruche/server/privacy.Delay}
  PendingErasure: {model: ruche/server/privacy.Pending}
  KeptData: {model: ruche/server/privacy.Kept}
  Erasure: {model: ruche/server/privacy.Erasure}
  ErasePersonalDataInput: {model: ruche/server/privacy.Request}
  ImportFileInput: {model: ruche/server/imports.Request}
  ImportKind:
    model: ruche/server/imports.Kind
    enum_values:
      XP: {value: ruche/server/imports.XP}
      WARNINGS: {value: ruche/server/imports.Warnings}
      RESOURCES: {value: ruche/server/imports.Resources}
      BLACKLIST: {value: ruche/server/imports.Blacklist}
  DateOrder:
    model: ruche/server/imports/sheet.Order
    enum_values:
      DAY_FIRST: {value: ruche/server/imports/sheet.DayFirst}
      MONTH_FIRST: {value: ruche/server/imports/sheet.MonthFirst}
  ImportProgress: {model: ruche/server/imports.Progress}
  ImportReport: {model: ruche/server/imports.Summary}

  # A field with a resolver checks the viewer, or fetches an edge.
  Community:
    fields:
      alertChannelID: {resolver: true}
      id: {fieldName: NodeID}
      logChannelID: {resolver: true}
  Role:
    fields:
      roleID: {fieldName: DiscordID}
  Member:
    fields:
      codeAcceptedAt: {resolver: true}
      newcomerMessages: {resolver: true}
      level: {resolver: true}
      botRoles: {resolver: true}
      id: {fieldName: NodeID}
      locale: {resolver: true}
      xp: {resolver: true}
  Category:
    fields:
      id: {fieldName: NodeID}
  Tag:
    fields:
      id: {fieldName: NodeID}
      category: {resolver: true}
  Resource:
    fields:
      votes: {resolver: true}
      id: {fieldName: NodeID}
      category: {resolver: true}
      author: {resolver: true}
      files: {resolver: true}
      versions: {resolver: true}
      posts: {resolver: true}
  File:
    fields:
      id: {fieldName: NodeID}
  ResourceVersion:
    fields:
      editor: {resolver: true}
  BlacklistEntry:
    fields:
      value: {fieldName: Text}
      id: {fieldName: NodeID}
  Event:
    fields:
      reason: {resolver: true}
      id: {fieldName: NodeID}
      actor: {resolver: true}
  LedgerEntry:
    fields:
      member: {resolver: true}
      resource: {resolver: true}
  Action:
    fields:
      error: {resolver: true}
      space: {resolver: true}
      hearing: {resolver: true}
      motion: {resolver: true}
      sanction: {resolver: true}
      case: {resolver: true}
      id: {fieldName: NodeID}
      category: {resolver: true}
      resource: {resolver: true}
      member: {resolver: true}
      event: {resolver: true}
  Case:
    model: ruche/ent.ModerationCase
    fields:
      host: {resolver: true}
      id: {fieldName: NodeID}
      resource: {resolver: true}
      author: {resolver: true}
      decidedBy: {resolver: true}
  ReportCategory:
    fields:
      id: {fieldName: NodeID}
  Report:
    fields:
      id: {fieldName: NodeID}
      category: {resolver: true}
      reporter: {resolver: true}
  Alert:
    fields:
      id: {fieldName: NodeID}
      category: {resolver: true}
  CheatEvidence:
    model: ruche/ent/core.CheatEvidence
    fields:
      target: {resolver: true}
  Suspect:
    model: ruche/ent/core.Suspect
    fields:
      member: {resolver: true}
  Vote:
    fields:
      resource: {resolver: true}
      value: {fieldName: Choice}
      voter: {resolver: true}
  Quest:
    model: ruche/ent.Goal
    fields:
      id: {fieldName: NodeID}
  Badge:
    model: ruche/ent.Goal
    fields:
      id: {fieldName: NodeID}
  QuestProgress:
    model: ruche/server/rewards.Progress
    fields:
      quest: {fieldName: Goal}
  BadgeProgress:
    model: ruche/server/rewards.Progress
    fields:
      badge: {fieldName: Goal}
  PodiumPlace:
    fields:
      member: {resolver: true}
  Suggestion:
    fields:
      id: {fieldName: NodeID}
      author: {resolver: true}
  BotRole:
    fields:
      roleID: {fieldName: DiscordID}
  Sanction:
    fields:
      spaces: {resolver: true}
      hearing: {resolver: true}
      member: {resolver: true}
      ladder: {resolver: true}
      moderator: {resolver: true}
      error: {resolver: true}
      id: {fieldName: NodeID}
  Appeal:
    fields:
      sanction: {resolver: true}
      id: {fieldName: NodeID}
  Warnings:
    model: ruche/ent.Warning
    fields:
      ladder: {resolver: true}
      member: {resolver: true}
  Channel:
    model: ruche/server/community.ListedChannel
    fields:
      channelID: {fieldName: DiscordID}
  SearchAlias:
    fields:
      id: {fieldName: NodeID}
  Token:
    fields:
      member: {resolver: true}
      id: {fieldName: NodeID}
  Space:
    fields:
      host: {resolver: true}
      id: {fieldName: NodeID}
  Guest:
    fields:
      member: {resolver: true}
  Motion:
    fields:
      proposer: {resolver: true}
      id: {fieldName: NodeID}
  Hearing:
    fields:
      member: {resolver: true}
      summoner: {resolver: true}
      id: {fieldName: NodeID}
  ImportRemark:
    model: ruche/server/imports/sheet.Remark
    fields:
      text: {resolver: true}
  PersonalData:
    model: ruche/server/privacy.Overview
    fields:
      archivePath: {resolver: true}
