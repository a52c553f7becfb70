param insightsName string
param location string
param email string

resource insights 'Microsoft.Insights/components@2020-02-02' existing = {
  name: insightsName
}

resource operators 'Microsoft.Insights/actionGroups@2023-01-01' = {
  name: '${insightsName}-operators'
  location: 'global'
  properties: {
    enabled: true
    groupShortName: 'ayce'
    emailReceivers: [{ name: 'operator', emailAddress: email, useCommonAlertSchema: true }]
  }
}

resource failedJobs 'Microsoft.Insights/scheduledQueryRules@2023-12-01' = {
  name: '${insightsName}-failed-jobs'
  location: location
  properties: {
    description: 'A job failed, or gave up a case that kept killing its workers. The log line has the name of the input.'
    enabled: true
    severity: 1
    scopes: [insights.id]
    evaluationFrequency: 'PT15M'
    windowSize: 'PT15M'
    // A new workspace has no traces yet.
    skipQueryValidation: true
    criteria: {
      allOf: [
        {
          query: 'traces | where message startswith "Job failed:" or message startswith "Case given up:"'
          timeAggregation: 'Count'
          operator: 'GreaterThan'
          threshold: 0
        }
      ]
    }
    actions: { actionGroups: [operators.id] }
  }
}
