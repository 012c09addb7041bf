// The requirements of the SDK's most adopted protocols, which we cannot see. A witness takes its requirement's selector.

import { wordSet } from '../words';

/** An entry is a Swift name, with `=selector` where that is not the name's own parts in a row. */
const REQUIREMENTS: Readonly<Record<string, string>> = {
  UIApplicationDelegate: `
    window application(_:didFinishLaunchingWithOptions:) application(_:willFinishLaunchingWithOptions:)
    applicationDidBecomeActive(_:) applicationWillResignActive(_:) applicationDidEnterBackground(_:)
    applicationWillEnterForeground(_:) applicationWillTerminate(_:) applicationDidReceiveMemoryWarning(_:)
    application(_:open:options:)=application:openURL:options:
    application(_:continue:restorationHandler:)=application:continueUserActivity:restorationHandler:
    application(_:didRegisterForRemoteNotificationsWithDeviceToken:)
    application(_:didFailToRegisterForRemoteNotificationsWithError:)
    application(_:didReceiveRemoteNotification:fetchCompletionHandler:)
    application(_:configurationForConnecting:options:)=application:configurationForConnectingSceneSession:options:`,
  UIScrollViewDelegate: `
    scrollViewDidScroll(_:) scrollViewDidZoom(_:) scrollViewWillBeginDragging(_:) scrollViewDidEndDecelerating(_:)
    scrollViewDidEndDragging(_:willDecelerate:) scrollViewWillEndDragging(_:withVelocity:targetContentOffset:)
    scrollViewWillBeginZooming(_:with:)=scrollViewWillBeginZooming:withView: viewForZooming(in:)=viewForZoomingInScrollView:`,
  UITableViewDataSource: `
    numberOfSections(in:)=numberOfSectionsInTableView: tableView(_:numberOfRowsInSection:)
    tableView(_:cellForRowAt:)=tableView:cellForRowAtIndexPath: tableView(_:titleForHeaderInSection:)
    tableView(_:titleForFooterInSection:) tableView(_:canEditRowAt:)=tableView:canEditRowAtIndexPath:
    tableView(_:commit:forRowAt:)=tableView:commitEditingStyle:forRowAtIndexPath:`,
  UITableViewDelegate: `
    tableView(_:didSelectRowAt:)=tableView:didSelectRowAtIndexPath:
    tableView(_:didDeselectRowAt:)=tableView:didDeselectRowAtIndexPath:
    tableView(_:heightForRowAt:)=tableView:heightForRowAtIndexPath:
    tableView(_:willDisplay:forRowAt:)=tableView:willDisplayCell:forRowAtIndexPath:
    tableView(_:viewForHeaderInSection:) tableView(_:heightForHeaderInSection:)`,
  UICollectionViewDataSource: `
    numberOfSections(in:)=numberOfSectionsInCollectionView: collectionView(_:numberOfItemsInSection:)
    collectionView(_:cellForItemAt:)=collectionView:cellForItemAtIndexPath:`,
  UICollectionViewDelegate: `
    collectionView(_:didSelectItemAt:)=collectionView:didSelectItemAtIndexPath:
    collectionView(_:willDisplay:forItemAt:)=collectionView:willDisplayCell:forItemAtIndexPath:`,
  UICollectionViewDelegateFlowLayout: `
    collectionView(_:layout:sizeForItemAt:)=collectionView:layout:sizeForItemAtIndexPath:`,
  UITextFieldDelegate: `
    textFieldShouldReturn(_:) textFieldShouldBeginEditing(_:) textFieldDidBeginEditing(_:) textFieldDidEndEditing(_:)
    textFieldDidChangeSelection(_:) textFieldShouldClear(_:) textFieldShouldEndEditing(_:)
    textField(_:shouldChangeCharactersIn:replacementString:)=textField:shouldChangeCharactersInRange:replacementString:`,
  UITextViewDelegate: `
    textViewDidChange(_:) textViewDidBeginEditing(_:) textViewDidEndEditing(_:)
    textView(_:shouldChangeTextIn:replacementText:)=textView:shouldChangeTextInRange:replacementText:`,
  UIAdaptivePresentationControllerDelegate: `
    presentationControllerShouldDismiss(_:) presentationControllerWillDismiss(_:) presentationControllerDidDismiss(_:)`,
  UIGestureRecognizerDelegate: `
    gestureRecognizerShouldBegin(_:)
    gestureRecognizer(_:shouldRecognizeSimultaneouslyWith:)=gestureRecognizer:shouldRecognizeSimultaneouslyWithGestureRecognizer:`,
  URLSessionDelegate: `
    urlSession(_:didBecomeInvalidWithError:)=URLSession:didBecomeInvalidWithError:
    urlSession(_:didReceive:completionHandler:)=URLSession:didReceiveChallenge:completionHandler:
    urlSessionDidFinishEvents(forBackgroundURLSession:)=URLSessionDidFinishEventsForBackgroundURLSession:`,
  URLSessionTaskDelegate: `
    urlSession(_:task:didCompleteWithError:)=URLSession:task:didCompleteWithError:
    urlSession(_:task:didReceive:completionHandler:)=URLSession:task:didReceiveChallenge:completionHandler:
    urlSession(_:task:didFinishCollecting:)=URLSession:task:didFinishCollectingMetrics:
    urlSession(_:task:willPerformHTTPRedirection:newRequest:completionHandler:)=URLSession:task:willPerformHTTPRedirection:newRequest:completionHandler:`,
  URLSessionDataDelegate: `
    urlSession(_:dataTask:didReceive:)=URLSession:dataTask:didReceiveData:
    urlSession(_:dataTask:didReceive:completionHandler:)=URLSession:dataTask:didReceiveResponse:completionHandler:`,
  URLSessionDownloadDelegate: `
    urlSession(_:downloadTask:didFinishDownloadingTo:)=URLSession:downloadTask:didFinishDownloadingToURL:`,
  CLLocationManagerDelegate: `
    locationManager(_:didUpdateLocations:) locationManager(_:didFailWithError:) locationManagerDidChangeAuthorization(_:)`,
  WKScriptMessageHandler: `userContentController(_:didReceive:)=userContentController:didReceiveScriptMessage:`,
  WKURLSchemeHandler: `webView(_:start:)=webView:startURLSchemeTask: webView(_:stop:)=webView:stopURLSchemeTask:`,
  WKNavigationDelegate: `
    webView(_:didStartProvisionalNavigation:) webView(_:didFinish:)=webView:didFinishNavigation:
    webView(_:didFail:withError:)=webView:didFailNavigation:withError: webView(_:didFailProvisionalNavigation:withError:)
    webViewWebContentProcessDidTerminate(_:)`,
  SKPaymentTransactionObserver: `paymentQueue(_:updatedTransactions:)`,
  NSSecureCoding: `supportsSecureCoding`,
};

const PARENTS: Readonly<Record<string, string>> = {
  UITableViewDelegate: 'UIScrollViewDelegate',
  UICollectionViewDelegate: 'UIScrollViewDelegate',
  UICollectionViewDelegateFlowLayout: 'UICollectionViewDelegate',
  UITextViewDelegate: 'UIScrollViewDelegate',
  URLSessionTaskDelegate: 'URLSessionDelegate',
  URLSessionDataDelegate: 'URLSessionTaskDelegate',
  URLSessionDownloadDelegate: 'URLSessionTaskDelegate',
};

/** The selector of the protocol's requirement that Swift calls `fullName`; for a property, its getter's. */
export function sdkRequirementSelector(protocol: string, fullName: string): string | undefined {
  if (!Object.hasOwn(REQUIREMENTS, protocol)) return undefined;
  for (const entry of wordSet(REQUIREMENTS[protocol])) {
    const [name, selector] = entry.split('=');
    if (name === fullName) return selector ?? name.replace('(_', '').replace(')', '');
  }
  return sdkRequirementSelector(PARENTS[protocol] ?? '', fullName);
}
